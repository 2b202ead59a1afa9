void f() {
    switch () { }
}
