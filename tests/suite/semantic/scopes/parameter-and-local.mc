int f(int n) {
    int n = 0;
    return 0;
}
