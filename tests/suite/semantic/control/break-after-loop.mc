void f(int n) {
    while (n > 0) {
        n--;
        if (n == 5) {
            break;
        }
    }
    break;
}
