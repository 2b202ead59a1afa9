void f() {
    a ? x : b || c; a || b ? x : c;
}
