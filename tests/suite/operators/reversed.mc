void f() {
    a =< b;
}
