void f() {
    switch a) { }
}
