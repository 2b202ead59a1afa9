int sum(int n) {
    int total = 0;
    for (int i = 1, j = 2, i <= n, i++)
        total += i;
    return total;
}
