void f() {
    for (;;);
}
