int f(void) {
    extern int n;
    extern int n;
    return n;
}
int n;
