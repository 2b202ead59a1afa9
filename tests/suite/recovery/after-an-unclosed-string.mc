void f() {
    puts("a);
    puts("b")
    c = 2;
}
