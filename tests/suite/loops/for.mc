void f() {
    for (a = 0; a < 9; a++) b;
}
