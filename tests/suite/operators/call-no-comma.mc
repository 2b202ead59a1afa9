void f() {
    f(a b);
}
