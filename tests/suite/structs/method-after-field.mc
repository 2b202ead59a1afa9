struct box { int a, get(); };
