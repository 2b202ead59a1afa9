void f() {
    if { } else { }
}
