void f() {
    a++; a--; a++--;
}
