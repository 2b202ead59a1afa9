char a = \0;
