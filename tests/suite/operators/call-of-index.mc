void f() {
    a[0]();
}
