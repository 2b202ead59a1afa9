void f() {
    a = sizeof(int [3]);
}
