int a*;
