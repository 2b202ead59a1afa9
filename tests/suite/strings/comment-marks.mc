char *s = "/* no */ // comment # here";
