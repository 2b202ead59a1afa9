static int f(void);
int f(void) { return 0; }
