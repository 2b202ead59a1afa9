void f() {
    a = ++;
}
