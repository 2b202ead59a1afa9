void f() {
    if (a) b; else c; else d;
}
