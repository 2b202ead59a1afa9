void f() {
    f(, a);
}
