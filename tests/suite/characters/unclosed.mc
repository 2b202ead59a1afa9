char a = 'x;
