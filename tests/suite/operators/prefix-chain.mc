void f() {
    - -!~*&a;
}
