void f() {
    a <<< b;
}
