/* A Yacc file is read as it is, and its code is skipped. */
%token NUMBER
%left '+' '-'
%left '*' '/'
%precedence NEGATE
%%
lines : %empty
      | lines expr '\n'       { printf("%d\n", $2); }
      ;
expr  : NUMBER
      | expr '+' expr         { $$ = $1 + $3; }
      | expr '-' expr         { $$ = $1 - $3; }
      | expr '*' expr         { $$ = $1 * $3; }
      | expr '/' expr         { $$ = $1 / $3; }
      | '-' expr %prec NEGATE { $$ = -$2; }
      | '(' expr ')'          { $$ = $2; }
      ;
