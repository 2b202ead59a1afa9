void f() {
    int g() { }
}
