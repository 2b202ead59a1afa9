/* A token goes by its alias, the last ';' of a rule is optional, and code is skipped. */
%{
#include <stdio.h>
%}
%union { int n; }
%token <n> NUM 258
%token LE "<="
%left LE
%start list
%%
test : test LE test { if ($1) { puts("}"); } }
     | NUM
list : /* nothing */
     | list test ';'
     ;
%%
int main(void) { return yyparse(); }
