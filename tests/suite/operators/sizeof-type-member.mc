void f() {
    a = sizeof(int).b;
}
