char *s =
    "naïve"
    ;
