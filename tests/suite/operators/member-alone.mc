void f() {
    a = .b;
}
