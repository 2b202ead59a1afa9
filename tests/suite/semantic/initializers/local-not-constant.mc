int g(void);
void f(int n) {
    int a[2] = {n, g()};
}
