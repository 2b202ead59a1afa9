char *s = "(a ( b";
