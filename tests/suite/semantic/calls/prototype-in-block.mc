int f(void) {
    int g(int);
    return g(1);
}
