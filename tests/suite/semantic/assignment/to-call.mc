int get(void);

void f(void) {
    int n = get();
    if (n == 0) {
        return;
    }
    n--;
    get() = n;
}
