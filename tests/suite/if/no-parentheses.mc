void f() {
    if a > 0 { b; }
}
