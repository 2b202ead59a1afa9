void f(int n) {
    missing = 1;
    int *p = n;
}
