void f() {
    if (a)
}
