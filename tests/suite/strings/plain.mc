char *s = "hello, world";
