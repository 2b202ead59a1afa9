struct point {
    int x;
    int y;
};

int same(struct point a, struct point b) {
    if (a.x != b.x) {
        return 0;
    }

    return a == b;
}
