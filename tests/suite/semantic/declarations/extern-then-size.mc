extern int a[];
int a[3];
int size = sizeof a;
