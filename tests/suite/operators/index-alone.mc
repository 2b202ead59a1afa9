void f() {
    a = [1];
}
