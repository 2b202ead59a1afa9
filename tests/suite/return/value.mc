void f() {
    return a + 1;
}
