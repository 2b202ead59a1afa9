struct pair { int a, b; };
struct pair copy(struct pair p) {
    struct pair q;
    q = p;
    return q;
}
int f(struct pair p) { return copy(p).a; }
