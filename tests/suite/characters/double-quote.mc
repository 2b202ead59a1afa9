char a = '"', b = '\"';
