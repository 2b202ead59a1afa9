void f() {
    a = 1; /* to the end
    b = 2;
}
