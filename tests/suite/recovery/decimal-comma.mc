int a;
int b;
int c;
float pi = 3,14;
