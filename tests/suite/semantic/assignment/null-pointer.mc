void f(int *p) {
    p = 0;
    p = (void *)0;
}
