double scale(double x, char c);
double f(void) { return scale(1, 65); }
