struct box { int value = 1; };
