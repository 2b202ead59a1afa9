struct size { int width, height; };
struct point { int x, y, x; };
