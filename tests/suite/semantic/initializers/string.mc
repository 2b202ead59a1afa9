char a[] = "abc";
char b[3] = "abc";
char names[2][4] = {"ab", "cd"};
