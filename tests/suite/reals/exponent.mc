double a = 1e9, b = 1E9, c = 1e+9, d = 1e-9, e = 2.5E-10;
