char *s = "  two  spaces  ";
