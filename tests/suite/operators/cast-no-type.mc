void f() {
    a = ()b;
}
