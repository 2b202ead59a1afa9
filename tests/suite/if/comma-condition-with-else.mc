void f() {
    if (a, b) c; else d;
}
