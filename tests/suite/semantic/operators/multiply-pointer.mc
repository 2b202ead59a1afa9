void f(int *p) {
    *p * 2;
    p + 2;
    p * 2;
}
