int a, f(int), *g(), b = 1;
