void f(void) {
    for (int i = 0; i < 3; i++) {
        int i = 7;
    }
}
