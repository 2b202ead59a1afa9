void f() {
    a = {1, 2};
}
