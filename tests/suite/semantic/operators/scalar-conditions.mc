int f(int *p, double d) {
    if (p && d)
        return !p;
    while (d)
        d = 0;
    return p ? 1 : 0;
}
