void f() {
    do { } (a);
}
