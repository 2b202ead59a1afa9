void f() {
    return;
}
