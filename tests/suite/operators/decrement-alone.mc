void f() {
    a = --;
}
