void f() {
    f(int a);
}
