int count;
struct pair { int a; };
int get(void);
int get(void) { return count; }
int last;
