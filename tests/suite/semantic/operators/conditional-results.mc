void f(int n, int *p) {
    double d = n ? 1 : 2.5;
    p = n ? p : 0;
}
