void f(int n) {
    do {
        while (n > 9)
            n--;
        break;
    } while (n);
}
