int total;

void f(void) {
    extern int total;
    total = 1;
}

void g(void) {
    int step = 1;
    extern int limit = 9;
}
