double a = 3.14, b = 0.0, c = 10.25;
