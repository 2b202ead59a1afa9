void f() {
    do { } while;
}
