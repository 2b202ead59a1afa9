int a, int b;
