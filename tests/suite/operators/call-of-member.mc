void f() {
    a.f();
}
