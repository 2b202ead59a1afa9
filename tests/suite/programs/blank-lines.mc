

int

  a
;

