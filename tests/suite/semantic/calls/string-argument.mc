int length(const char *s);
int first(char *s);
int f(void) { return length("a" "b") + first("c"); }
