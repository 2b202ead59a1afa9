struct good { struct good *next; };

struct bad { struct bad next; };
