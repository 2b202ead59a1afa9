struct box { int value; };
