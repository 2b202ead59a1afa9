struct pair { int a, b; };
void f(struct pair p) {
    struct pair q = p;
    struct pair both[2] = {p, q};
}
