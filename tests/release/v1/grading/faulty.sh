# A mock front end with known faults, here and in faulty.lines: sh faulty.sh STAGE FILE
replay() { sh front-end.sh faulty.lines "$1" "$2"; }
case $1:${2##*/} in
tokens:escaped-quote.mc) replay "$@" | sed 's/^1:23 /1:21 /' ;; # an escape counts as one column
ast:additive-grouping.mc) replay "$@" | sed 's/(- (+ a b) c)/(+ a (- b c))/' ;; # it groups to the right
ast:dangling-else.mc) replay "$@" | tr -d '\n' ;; # no fault: layout is free
*) exec sh front-end.sh faulty.lines "$1" "$2" ;;
esac
