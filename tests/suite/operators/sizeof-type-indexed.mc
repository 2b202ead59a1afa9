void f() {
    a = sizeof(int)[0];
}
