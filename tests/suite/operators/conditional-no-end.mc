void f() {
    a ? b : ;
}
