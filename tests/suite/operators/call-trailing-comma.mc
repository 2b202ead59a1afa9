void f() {
    f(a,);
}
