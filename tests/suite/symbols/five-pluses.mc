void f() {
    a+++++b;
}
