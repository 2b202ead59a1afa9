void f() {
    f(a, {1});
}
