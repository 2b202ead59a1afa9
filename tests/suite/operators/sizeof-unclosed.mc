void f() {
    a = sizeof(int;
}
