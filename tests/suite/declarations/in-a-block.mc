void f() {
    a = 1;
    int b = 2, c[3];
    b++;
    static char *d;
}
