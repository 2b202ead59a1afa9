int f(double *p) {
    if (p == 0) {
        return 0;
    }
    if (*p > 1.5) {
        return 1;
    }

    return p > 0.5;
}
