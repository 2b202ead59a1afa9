void f() {
    a+++b;
    a+++-b;
}
