void f() {
    for (struct s { int a; };;) b;
}
