struct tree *root;
struct tree { int key; };
int f(void) { return root->key; }
