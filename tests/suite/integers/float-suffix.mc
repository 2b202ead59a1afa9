int a = 1f;
