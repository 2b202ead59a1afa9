void f() {
    f(a + 1, b ? c : d);
    f(a = 1);
}
