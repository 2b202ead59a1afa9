void f() {
    a();

void g() {
}
