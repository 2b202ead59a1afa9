int main { }
