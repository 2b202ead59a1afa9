void f(int n) {
    switch (n) {
    case 1:
        n++;
        break;
    case 2:
        n--;
        break;
    default:
        continue;
    }
}
