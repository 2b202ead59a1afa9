int a = 1lll;
