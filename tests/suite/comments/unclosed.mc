int a; /* to the end
int b;
