void f() {
    while a b();
}
