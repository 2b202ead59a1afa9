int next(void);

int f(void) { return next(1); }
