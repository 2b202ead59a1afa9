int f(int n) {
    int a = n + 1;
    int b = a % 2;
    int c = (n + 1) % 2;

    return (n + 1.0) % 2;
}
