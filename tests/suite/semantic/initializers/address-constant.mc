int a[3];
int *p = &a[1];
int *q = a + 2;
char *s = "text";
