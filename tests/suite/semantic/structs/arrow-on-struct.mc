struct box {
    int n;
};

int f(struct box b) {
    return b->n;
}
