void f() {
    a = (int);
}
