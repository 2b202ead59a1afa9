char a = 'a' 'b';
