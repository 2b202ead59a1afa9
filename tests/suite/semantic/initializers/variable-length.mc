void f(int n) {
    int a[n];
    int b[3] = {0};
    int c[n] = {0};
}
