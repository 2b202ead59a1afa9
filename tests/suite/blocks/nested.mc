void f() {
    { { a; } { } b; }
}
