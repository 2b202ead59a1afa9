double a = 1.5e+3, b = 1.e-3, c = .5E+3;
