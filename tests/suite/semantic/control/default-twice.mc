void f(int n) {
    switch (n) {
    case 0:
        n = 3;
        break;
    case 1:
        n = 2;
        break;
    case 2:
        n = 1;
    default: default: break;
    }
}
