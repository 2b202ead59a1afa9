void f() {
    again: a++;
}
