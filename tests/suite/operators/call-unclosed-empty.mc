void f() {
    f(;
}
