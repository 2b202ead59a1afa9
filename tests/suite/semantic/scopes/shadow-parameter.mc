int f(int n) {
    {
        char *n = "a";
        return *n;
    }
}
