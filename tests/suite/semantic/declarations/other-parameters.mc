void show(int n);

void f(void) {
    show(1);
}
void show(int n, int width);
