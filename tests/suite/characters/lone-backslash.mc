char a = '\';
