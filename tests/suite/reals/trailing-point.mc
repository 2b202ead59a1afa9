double a = 5., b = 5.e1;
