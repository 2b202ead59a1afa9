void f(int n) {
    if (n < 0) {
        return;
    }
    return n;
}
