void f() {
    if (a) { } elseif (b) { }
}
