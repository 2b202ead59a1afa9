void f() {
    switch { }
}
