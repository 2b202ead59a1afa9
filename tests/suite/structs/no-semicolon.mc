struct box { int value; }
int a;
