char **f() { }
