void f() {
    -;
}
