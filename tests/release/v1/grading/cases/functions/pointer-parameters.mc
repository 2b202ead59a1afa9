int main(int argc, char **argv, char *env[], int m[][3]) { }
