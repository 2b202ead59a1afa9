struct box {
    int n;
};

void f(int c, struct box b) {
    c ? b : b;
    c ? b : 1;
}
