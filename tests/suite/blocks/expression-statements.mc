void f() {
    a;
    1;
    a, b;
    f();
}
