void f(double d, int *p) {
    int n = (int)d % 2;
    char *bytes = (char *)p;
    long address = (long)p;
    (void)d;
}
