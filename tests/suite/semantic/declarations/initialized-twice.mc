int n = 1;
int m = 2;
int n = 3;
