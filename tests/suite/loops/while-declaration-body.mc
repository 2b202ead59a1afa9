void f() {
    while (a) int b;
}
