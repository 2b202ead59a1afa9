void f() {
    2 = a;
    a + b = c;
    f()++;
}
