int g();
int f(void) { return g(1, 2); }
int g(int a, int b) { return a + b; }
