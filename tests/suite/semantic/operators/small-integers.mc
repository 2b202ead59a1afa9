int f(char c, bool b, short s) {
    return (c % 2 << b) ^ ~s;
}
