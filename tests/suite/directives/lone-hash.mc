#
int a;
