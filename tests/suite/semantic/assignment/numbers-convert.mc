void f(double d) {
    int n = d;
    char c = n;
    bool b = d;
    d = c;
}
