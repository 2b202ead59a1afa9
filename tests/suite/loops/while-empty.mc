void f() {
    while (a);
}
