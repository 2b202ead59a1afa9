char a = 'a', b = '0', c = ' ', d = '~';
