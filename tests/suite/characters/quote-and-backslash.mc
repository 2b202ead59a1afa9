char a = '\'', b = '\\';
