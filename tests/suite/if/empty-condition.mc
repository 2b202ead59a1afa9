void f() {
    if () a;
}
