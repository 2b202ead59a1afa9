void f() {
    a ? x : b ? x : c;
}
