void f() {
    a = / b;
}
