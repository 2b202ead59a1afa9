void f() {
    for (int i = 0, *p, g(); i; i++) a;
}
