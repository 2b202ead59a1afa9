int half(int n);

int main(void) {
    return half(4);
}

double half(int n) { return n / 2.0; }
