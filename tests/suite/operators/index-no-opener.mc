void f() {
    a = b 1];
}
