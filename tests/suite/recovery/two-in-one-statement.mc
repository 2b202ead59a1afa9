void f() {
    retrun 0
}
