struct metres {
    double n;
};

struct feet {
    double n;
};

void f(struct metres m) {
    struct feet length;
    length.n = m.n;
    length = m;
}
