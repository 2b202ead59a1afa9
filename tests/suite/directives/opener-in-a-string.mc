#define OPEN "/*"
int a = ;
/* b */
