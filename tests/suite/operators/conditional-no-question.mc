void f() {
    a = b c : d;
}
