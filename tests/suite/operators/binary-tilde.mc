void f() {
    a ~ b;
}
