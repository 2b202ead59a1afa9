int a = b = 1, 2 = c;
