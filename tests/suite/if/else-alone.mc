void f() {
    a;
    else b;
}
