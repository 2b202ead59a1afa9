int f(void);
int g(int a, void);
