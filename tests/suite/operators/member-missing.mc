void f() {
    a.;
}
