void f() {
    for (const unsigned long i = 0;;) { }
}
