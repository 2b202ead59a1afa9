int a = 1uu;
