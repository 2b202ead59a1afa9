void f() {
    continue
}
