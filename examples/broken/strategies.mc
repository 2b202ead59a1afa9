int main(void) {
    int sum = 0
    for (i = 0, i < 9, i++)
        sum += i;
    if (sum =< 10)
        sum = ) 2 (;
    retrun sum;
}
