void f() {
    if (a) return;
    if (a) { }
    if (a) while (b) ; else return;
}
