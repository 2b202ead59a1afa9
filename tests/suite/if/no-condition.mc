void f() {
    if { }
}
