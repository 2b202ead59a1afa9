int f(int n) {
    if (n > 0) {
        int sign = 1;
    } else {
        n = -n;
    }
    return sign;
}
