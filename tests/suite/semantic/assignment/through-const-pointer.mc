void clear(const char *s) {
    while (*s) {
        *s = 0;
        s++;
    }
}
