void f() {
    for (int x : a)
        g(x);
}
