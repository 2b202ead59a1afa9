void f() {
}
a = 0;
void g() {
}
