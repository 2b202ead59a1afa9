int main(void) {
    int n = 2;
    n++;
    return twice(n);
}
