struct box { int a b; };
