struct flag {
    int set;
};

int f(struct flag a) {
    if (a.set) {
        return 1;
    }

    if (a) return 2;
    return 0;
}
