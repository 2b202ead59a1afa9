struct box {
    int n;
};

int open(struct box b) {
    return (int)b;
}
