char a = 'ab';
