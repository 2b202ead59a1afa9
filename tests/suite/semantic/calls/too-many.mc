int twice(int n) {
    return 2 * n;
}

int main(void) {
    int n = twice(1);
    if (n != 2) {
        return 1;
    }
    return twice(n, 2);
}
