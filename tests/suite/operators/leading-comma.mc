void f() {
    , a;
}
