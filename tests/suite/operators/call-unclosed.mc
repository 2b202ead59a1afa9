void f() {
    f(a;
}
