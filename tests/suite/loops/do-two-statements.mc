void f() {
    do a; b; while (c);
}
