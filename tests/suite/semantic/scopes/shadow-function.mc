int size(void);
int f(void) {
    int size = 3;
    return size % 2;
}
