struct s { int a; };
struct s all[2];
int f(void) { return all->a + all[1].a; }
