char *s = "\a\b\f\n\r\t\v\?\'\0\101\x41";
