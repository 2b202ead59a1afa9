void f() {
    if (a) {
        b();
    c();
}
