int n;
double n;
