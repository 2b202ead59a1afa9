void f() {
    puts(“hello”);
}
