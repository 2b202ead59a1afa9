int f(int, char *, long [], float *[2][3]);
