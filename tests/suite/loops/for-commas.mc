void f() {
    for (a = 0, b = 9; a, b; a++, b--) c;
}
