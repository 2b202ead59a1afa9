int count;
int limit;

int count(void);
