void f() {
    a!;
}
