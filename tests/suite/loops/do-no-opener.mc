void f() {
    do { } while a);
}
