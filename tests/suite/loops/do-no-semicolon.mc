void f() {
    do a; while (b)
}
