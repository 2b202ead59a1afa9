void f(void) {
    int a = 1, b = a + 1;
}
