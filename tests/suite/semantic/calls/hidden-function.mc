int max(int a, int b) {
    return a > b ? a : b;
}

int f(int a, int b) {
    int max = 0;
    if (a == b) {
        return max;
    }

    a++;
    return max(a, b);
}
