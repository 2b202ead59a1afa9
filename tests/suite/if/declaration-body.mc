void f() {
    if (a) int b;
}
