char *s = "abc
;
