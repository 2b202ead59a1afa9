int a = 1, b, c = a + 2;
