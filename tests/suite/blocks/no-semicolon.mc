void f() {
    a = 1
    b = 2;
}
