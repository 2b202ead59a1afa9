int f(void) {
    int n = 1;
    {
        double n = 2;
    }
    return n % 2;
}
