char *s = "a" "b";
