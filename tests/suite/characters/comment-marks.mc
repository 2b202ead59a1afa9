char a = '/', b = '*', c = '#';
