void f() {
    do while (a) b; while (c);
}
