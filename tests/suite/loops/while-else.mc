void f() {
    while (a) b; else c;
}
