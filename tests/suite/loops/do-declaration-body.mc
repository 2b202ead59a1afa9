void f() {
    do int a; while (b);
}
