void f() {
    while (a) { break; continue; }
}
