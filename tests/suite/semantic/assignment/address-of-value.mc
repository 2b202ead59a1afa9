void f(int n) {
    int *p;

    p = &n;
    *p = 1;
    p = &(n + 1);
}
