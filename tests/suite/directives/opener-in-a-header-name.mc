#include <sys/*.h>
int a = ;
/* b */
