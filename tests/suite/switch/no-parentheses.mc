void f() {
    switch a { }
}
