void f() {
    return a
}
