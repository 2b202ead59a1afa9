int main(void) {
    int h = 3;
    int w = 4
    retrun w * h;
}
