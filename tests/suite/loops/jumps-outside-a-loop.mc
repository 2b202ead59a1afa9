void f() {
    break;
    continue;
}
