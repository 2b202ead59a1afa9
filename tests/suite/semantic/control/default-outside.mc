void f(int n) {
    default: n = 0;
}
