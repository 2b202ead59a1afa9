char *s = "";
