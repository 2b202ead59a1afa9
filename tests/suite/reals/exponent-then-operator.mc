double a = 1e1+1, b = 1e-1-1;
