char a = '\1234';
