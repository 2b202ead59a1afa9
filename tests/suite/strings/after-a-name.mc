void f() {
    puts(a "b");
}
