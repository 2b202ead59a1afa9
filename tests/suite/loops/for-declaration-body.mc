void f() {
    for (;;) int a;
}
