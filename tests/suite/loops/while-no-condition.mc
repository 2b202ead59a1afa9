void f() {
    while { }
}
