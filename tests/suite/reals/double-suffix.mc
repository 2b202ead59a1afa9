double a = 1.0ff;
