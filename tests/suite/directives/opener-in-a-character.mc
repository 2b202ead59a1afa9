#if '/*' > 0
int a = ;
/* b */
