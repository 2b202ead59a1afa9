const int limit = 10;

int clamp(int n) {
    if (n < 0) {
        return 0;
    }
    if (n <= limit) {
        return n;
    }
    limit = n;
    return n;
}
