double a = .5, b = .5e1;
