void f() {
    break
}
