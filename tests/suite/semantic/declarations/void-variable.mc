void f(void) {
    void *p;
    void v;
}
