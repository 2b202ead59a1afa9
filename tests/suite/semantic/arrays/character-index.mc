int counts[128];
void f(char c) { counts[c]++; }
