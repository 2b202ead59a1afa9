char *s = "c:\games";
