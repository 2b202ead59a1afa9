void f() {
    f()();
}
