#error don't /* do
this */
int a;
