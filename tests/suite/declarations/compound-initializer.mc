int a += 1;
