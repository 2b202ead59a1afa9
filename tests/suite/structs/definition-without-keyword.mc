box { int a; };
