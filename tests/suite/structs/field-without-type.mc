struct box { a; };
