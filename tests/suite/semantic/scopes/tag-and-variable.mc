struct point { int point; };
struct point point;
int f(void) { return point.point; }
