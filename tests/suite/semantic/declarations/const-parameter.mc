int f(int);
int f(const int n) { return n; }
