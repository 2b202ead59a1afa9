void f() {
    f((a, b), c);
}
