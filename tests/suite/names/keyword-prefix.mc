int integer, iffy, format, done, elsewhere, returned, sizeof_, int1;
