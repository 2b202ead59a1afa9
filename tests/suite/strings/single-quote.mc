char *s = "it's";
