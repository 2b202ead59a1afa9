void f() {
    sizeof a; sizeof(a); sizeof -a; sizeof sizeof a; sizeof(a)[0];
}
