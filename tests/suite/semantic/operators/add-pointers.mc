int *middle(int *low, int *high) {
    if (low == high) {
        return low;
    }
    low + high;
    return high;
}
