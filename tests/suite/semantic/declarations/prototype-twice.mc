int f(int a);
int f(int b);
int f(int c) { return c; }
