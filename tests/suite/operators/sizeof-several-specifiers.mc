void f() {
    sizeof(unsigned long);
}
