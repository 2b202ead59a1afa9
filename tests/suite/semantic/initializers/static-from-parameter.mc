int next(int n) {
    static int calls = 0;
    calls++;
    if (n < 0) {
        return 0;
    }
    static int first = n;
    return calls;
}
