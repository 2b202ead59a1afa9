void f(void) {
    int count = 0;
    count++;
}

int g(void) {
    int step = 1;
    step++;
    return count;
}
