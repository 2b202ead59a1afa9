void f() {
    (a) b(); else c();
}
