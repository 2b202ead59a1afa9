int f(int **p) {
    int *q = *p;
    int n = **p;
    if (n == *q) {
        n++;
    }
    q++;
    n += *q;
    return ***p;
}
