int seed(void) {
    return 4;
}

int fixed = 4;
int state = seed();
