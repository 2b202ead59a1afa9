void f() {
    if (a) int b; else c;
}
