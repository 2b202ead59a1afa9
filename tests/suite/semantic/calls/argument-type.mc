struct point {
    int x;
    int y;
};

int norm(struct point p);

int f(struct point p) {
    int a = norm(p);
    a++;
    return norm(&p);
}
