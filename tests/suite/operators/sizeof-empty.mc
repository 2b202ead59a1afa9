void f() {
    a = sizeof();
}
