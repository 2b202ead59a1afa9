struct box { int get(); };
