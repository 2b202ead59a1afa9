void f() {
    return a, b;
}
