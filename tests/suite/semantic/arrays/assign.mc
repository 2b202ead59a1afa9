void f(void) {
    int a[2] = {1, 2};
    int b[2];

    b[0] = a[0];
    b = a;
}
