// /*
int a;
