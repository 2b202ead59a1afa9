char *f(int a) { }
