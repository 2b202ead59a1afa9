void f() {
    (int)-a; (int)*a; -(int)a; ++(int)a;
}
