int area(int width);

int f(void) {
    int height = 2;
    return width * height;
}
