void f(void) {
    int size = sizeof size;
    void *self = &self;
}
