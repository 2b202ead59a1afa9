struct handle *open(void);
void close(struct handle *h);

int f(void) {
    struct handle *h = open();
    if (h == 0) {
        return -1;
    }
    close(h);
    h = open();

    return h->id;
}
