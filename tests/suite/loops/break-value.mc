void f() {
    break 1;
}
