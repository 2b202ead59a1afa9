char *s = "abc\";
