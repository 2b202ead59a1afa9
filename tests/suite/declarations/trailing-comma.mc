int a, b,;
