void f() {
    (int [])a;
}
