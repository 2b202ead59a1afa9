float f(float x) {
    int n = 1;
    n <<= 1;
    x *= 2;
    if (x > 8) {
        return x;
    }
    x <<= 1;
    return x;
}
