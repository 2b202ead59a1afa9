void f() {
    a ? : b;
}
