void f() {
    while (a { }
}
