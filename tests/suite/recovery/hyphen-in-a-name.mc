int a;
int b;
int total-sum = 0;
