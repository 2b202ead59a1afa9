void f(void) {
    struct shape *p;
    p = 0;
    struct shape s;
}
