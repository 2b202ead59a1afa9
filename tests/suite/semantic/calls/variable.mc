int f(int a, int b) {
    int c = a * (b + 1);
    c++;
    return a(b + 1);
}
