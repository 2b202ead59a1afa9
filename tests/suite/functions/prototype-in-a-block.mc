void f() {
    int g(int);
}
