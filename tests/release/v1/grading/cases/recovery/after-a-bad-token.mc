void f() {
    a = 09;
    b = 1
    c = 2;
}
