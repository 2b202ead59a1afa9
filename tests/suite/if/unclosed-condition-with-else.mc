void f() {
    if (a { } else { }
}
