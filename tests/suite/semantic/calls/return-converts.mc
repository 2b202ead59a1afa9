int whole(double d) { return d; }
char *none(void) { return 0; }
