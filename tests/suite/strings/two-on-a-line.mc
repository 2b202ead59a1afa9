char *s = "a", *t = "b";
