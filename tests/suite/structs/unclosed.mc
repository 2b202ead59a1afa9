struct box { int a; ;
