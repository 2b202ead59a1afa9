struct box { int , a; };
