void f() {
    a === b;
}
