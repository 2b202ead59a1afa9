void f() {
    a = return 1;
}
