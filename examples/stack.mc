#include <stdio.h>
#include <stdlib.h>

// A calculator for postfix expressions, on a linked stack.
struct cell {
    double value;
    struct cell *below;
};

static struct cell *top;

void push(double value) {
    struct cell *cell = (struct cell *)malloc(sizeof(struct cell));
    cell->value = value;
    cell->below = top;
    top = cell;
}

double pop(void) {
    struct cell old = *top;
    free(top);
    top = old.below;
    return old.value;
}

int main(void) {
    for (const char *c = "12+4*"; *c; c++) {
        switch (*c) {
        case '+':
            push(pop() + pop());
            break;
        case '*':
            push(pop() * pop());
            break;
        default:
            if (*c >= '0' && *c <= '9')
                push(*c - '0');
            else
                return 1;
        }
    }
    printf("%g\n", pop());
    return 0;
}
