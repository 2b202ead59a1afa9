char *names[3];
