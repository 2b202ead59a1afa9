void f(void) {
    int a[2] = {1, 2};
    a[0]++;
    a[1]++;
    int b[2] = a;
}
