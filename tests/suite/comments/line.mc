// before
int a; // after
// last
