void f() {
    size_t n = 0;
}
