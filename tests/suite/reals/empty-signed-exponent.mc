double a = 1.5e+;
