struct node {
    unsigned long key, *counts[4];
    struct node *next;
    char a, b, c;
};
