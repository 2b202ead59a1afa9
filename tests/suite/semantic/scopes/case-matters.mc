int total;

void add(int n) {
    if (n < 0)
        return;
    Total += n;
}
