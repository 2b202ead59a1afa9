int f(int a, unsigned char b, struct s c) { }
