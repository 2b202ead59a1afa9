int *a, b, **c, ***d;
