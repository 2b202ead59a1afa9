int/**/a;
