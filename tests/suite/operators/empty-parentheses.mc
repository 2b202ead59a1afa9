void f() {
    a = ();
}
