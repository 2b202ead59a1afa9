void f() {
    continue a;
}
