void f() {
    a();
    }
    b();
}
