void f(int n) {
    do {
        int more = n > 0;
        n--;
    } while (more);
}
