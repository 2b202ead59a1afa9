int a = 1lL;
