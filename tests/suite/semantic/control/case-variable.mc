void f(int n, int m) {
    switch (n) {
    case 0:
        break;
    case m: break;
    }
}
