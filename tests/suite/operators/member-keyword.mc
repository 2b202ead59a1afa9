void f() {
    a->int;
}
