void f() {
    do { } while ();
}
