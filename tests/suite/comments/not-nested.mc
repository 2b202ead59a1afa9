/* a /* b */ c */
int a;
