static struct a { int x; };
