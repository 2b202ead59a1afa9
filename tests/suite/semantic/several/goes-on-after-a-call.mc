int add(int a, int b);

int f(double d) {
    int n = 0;
    n = add(n, 1);
    n = add(n, 2);
    n = add(n, 3);
    n = add(n);
    return d % 2;
}
