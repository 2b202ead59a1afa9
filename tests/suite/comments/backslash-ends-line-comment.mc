// no continuation \
int a;
