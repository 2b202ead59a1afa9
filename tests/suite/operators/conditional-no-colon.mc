void f() {
    a ? b;
}
