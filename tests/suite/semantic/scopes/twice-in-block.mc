void f(void) {
    int a;
    int b;
    int a;
}
