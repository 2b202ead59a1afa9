double a = 1e1.5;
