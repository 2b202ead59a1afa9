unsigned long int a;
long unsigned a;
int long const long b = 1;
long double c;
signed d;
