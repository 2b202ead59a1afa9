void f() {
    for (; int a = 0;) b;
}
