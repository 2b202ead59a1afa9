void f(int rows[][3]);
void g(int *rows[]);
void h(int rows[3][]);
