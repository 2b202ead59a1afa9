void f() {
    while (a b c d e) {
        g(1
        h();
    }
}
