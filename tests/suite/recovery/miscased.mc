void f() {
    If (a) { b; }
}
