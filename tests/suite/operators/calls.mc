void f() {
    f(); f(a); f(a, b = 1, g(c));
}
