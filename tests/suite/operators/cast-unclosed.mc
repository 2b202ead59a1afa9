void f() {
    a = (int b;
}
