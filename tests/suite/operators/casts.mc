void f() {
    (int)a; (unsigned long **)a; (struct s *)a; (int)(char)a;
}
