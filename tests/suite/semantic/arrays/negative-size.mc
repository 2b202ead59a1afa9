int a[4 - 3];
int b[3 - 4];
