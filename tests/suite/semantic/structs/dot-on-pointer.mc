struct node {
    int value;
    struct node *next;
};

int second(struct node n) {
    if (n.next == 0) {
        return n.value;
    }

    return n.next.value;
}
