int f(int n) {
    switch (n) {
    case 2:
        return 1;
    case 3:
        return 2;
    case 5:
        return 3;
    case 1 + 1: return 4;
    }
    return 0;
}
