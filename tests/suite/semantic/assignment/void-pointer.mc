void f(int *p) {
    void *any = p;
    p = any;
}
