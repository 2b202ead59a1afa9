void f() {
    (;;) a();
}
