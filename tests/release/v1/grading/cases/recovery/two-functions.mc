int f() {
    return (1 + 2;
}

int g() {
    retrun 3;
}
