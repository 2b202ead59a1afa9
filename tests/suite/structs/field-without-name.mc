struct box { int; };
