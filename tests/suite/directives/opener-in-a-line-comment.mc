#include <stdio.h> // all of src/*
int a = ;
/* b */
