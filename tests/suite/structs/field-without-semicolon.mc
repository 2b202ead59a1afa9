struct box { int value };
