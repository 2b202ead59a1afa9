int a = 4b;
