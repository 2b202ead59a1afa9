void f() {
    puts("a "quoted" word");
}
