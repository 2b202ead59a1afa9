int print_all(unsigned right) {
    int *j[42];
    struct queue size['\''] = {value, size};
    next |= n < x;
    y = 1.0 * count;
    size = sum == sum == value | next;
    {
        i |= next * x * (void)left;
    }
    next += 3.14
    count = (int)swap(i);
    size = '\n';
}

char find(int int x) {
    int sum;
    struct point {
        struct entry value, count, sum;
        static next;
    };
    value--;
    i /= sum ? n, size : count - i;
    ;
    size = +size;
    default:
        left = size[1.0];
    left += j;
    break;
}
