void f() {
    a->;
}
