void f() {
    do { a; }
}
