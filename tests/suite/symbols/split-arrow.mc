void f() {
    a - > b;
}
