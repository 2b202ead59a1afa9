int a = 0179;
