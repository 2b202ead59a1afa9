char a = 'é';
