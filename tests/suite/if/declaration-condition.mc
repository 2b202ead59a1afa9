void f() {
    if (int a = 1) b;
}
