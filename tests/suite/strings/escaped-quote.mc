char *s = "say \"hi\"";
