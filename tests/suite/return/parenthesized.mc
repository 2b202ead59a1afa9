void f() {
    return (a);
}
