void f() {
    if () a; else b;
}
