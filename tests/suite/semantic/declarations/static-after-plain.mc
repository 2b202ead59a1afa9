int f(void);
int g(void);
static int f(void);
