char *s = "dir\\", *t = "x";
