void f() {
    while (a, b) { c; }
}
