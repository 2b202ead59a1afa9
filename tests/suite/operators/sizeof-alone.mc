void f() {
    a = sizeof;
}
