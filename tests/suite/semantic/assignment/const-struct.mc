struct point {
    int x;
    int y;
};

const struct point origin = {0, 0};

void move(void) {
    int x = origin.x;
    x++;
    origin.x = x;
}
