void f(int a[3], int *b) {
    a = b;
    a++;
}
