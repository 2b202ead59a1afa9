int (*f)(int);
