void f() {
    (int a)b;
}
