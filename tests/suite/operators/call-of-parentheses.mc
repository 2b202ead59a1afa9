void f() {
    (f)(a);
}
