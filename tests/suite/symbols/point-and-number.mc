void f() {
    a.e1 + .1 + a .b;
}
