int f(int *p, const int *q, void *r) {
    return p < q || p == r || p != 0;
}
