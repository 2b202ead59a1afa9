long f(int *p, int *q) {
    p = 1 + p;
    q -= 2;
    return q - p;
}
