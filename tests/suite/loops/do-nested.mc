void f() {
    do do a; while (b); while (c);
}
