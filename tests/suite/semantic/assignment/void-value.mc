void reset(void) {
}

int main(void) {
    int status = 0;
    reset();
    status = reset();
    return status;
}
