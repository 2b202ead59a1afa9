void f() {
    if (a) b; else int c;
}
