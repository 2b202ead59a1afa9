void f() {
    struct pair { int a; };
    struct pair p;
}
