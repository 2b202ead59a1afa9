void f() {
    a.(b);
}
