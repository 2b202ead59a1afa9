void f() {
    puts("a";)
}
