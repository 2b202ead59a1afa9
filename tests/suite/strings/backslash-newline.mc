char *s = "one\
two";
