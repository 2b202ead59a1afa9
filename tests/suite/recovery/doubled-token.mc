void f() {
    return return 1;
}
