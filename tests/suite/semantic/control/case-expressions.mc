void f(char c) {
    switch (c) {
    case 'a':
    case 'a' + 1:
    case -1:
    case 1 << 2:
        break;
    }
}
