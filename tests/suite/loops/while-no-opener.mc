void f() {
    while a) { }
}
