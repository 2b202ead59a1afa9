void f() {
    a = b *;
}
