void f() {
    for () a();
}
