void f() {
    while () a;
}
