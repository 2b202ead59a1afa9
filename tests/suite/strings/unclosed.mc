void f() {
    puts("hello);
}
