void f(void) {
    static int kept;
    static int *p = &kept;
    int brief;
    static int *q = &brief;
}
