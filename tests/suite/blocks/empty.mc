void f() {
    { }
}
