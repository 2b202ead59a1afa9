void f(void) {
    unsigned char c;
    unsigned short s;
    unsigned long l;
    unsigned double d;
}
