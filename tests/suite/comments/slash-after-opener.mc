/*/ still a comment */ int a;
