void f() {
    a, ;
}
