struct a { int x; };
struct b { double x; };
int x;
