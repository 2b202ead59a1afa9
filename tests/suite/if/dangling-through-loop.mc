void f() {
    if (a) while (b) if (c) d; else e;
}
