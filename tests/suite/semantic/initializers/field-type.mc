struct item {
    char *name;
    double price;
};

struct item good = {"pen", 1.5};

struct item bad = {"ink", "2.5"};
