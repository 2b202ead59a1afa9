void f(int n) {
    if (n)
        return;
}
