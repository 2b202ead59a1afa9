int a 3];
