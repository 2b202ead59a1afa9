int a[-1];
int b[2] = {1, 2, 3};
