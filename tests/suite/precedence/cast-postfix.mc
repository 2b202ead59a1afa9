void f() {
    (int)a[0]; (int)a++;
}
