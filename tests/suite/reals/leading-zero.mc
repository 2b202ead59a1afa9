double a = 09.5, b = 08e1;
