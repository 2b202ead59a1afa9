struct point {
    int x;
    int y;
};

struct point origin;
struct point { int x, y; };
