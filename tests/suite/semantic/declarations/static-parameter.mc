int f(int n);
int g(const int n);
int h(static int n);
