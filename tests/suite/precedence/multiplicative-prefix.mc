void f() {
    -a * b; a * -b; sizeof a * b;
}
