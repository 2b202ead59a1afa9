void f() {
    f(a[]);
}
