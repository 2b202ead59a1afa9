void f() {
    if (a { }
}
