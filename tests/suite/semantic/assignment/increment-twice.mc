void f(int n) {
    n++;
    ++n;
    n++++;
}
