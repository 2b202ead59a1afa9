char *s = "\8";
