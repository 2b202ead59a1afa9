void f() {
    (int)a * b; a * (int)b;
}
