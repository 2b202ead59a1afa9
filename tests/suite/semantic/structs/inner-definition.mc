struct s { int a; };
int f(void) {
    struct s { int b; };
    struct s v = {1};
    return v.b;
}
