void f() {
    for (;; { }
}
