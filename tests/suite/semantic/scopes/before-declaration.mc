void f(void) {
    n = 1;
    int n;
}
