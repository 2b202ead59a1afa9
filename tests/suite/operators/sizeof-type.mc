void f() {
    sizeof(int); sizeof(struct s **); sizeof(int) * a; sizeof(int) - 1;
}
