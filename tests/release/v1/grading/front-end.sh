# A mock front end that replays answers: sh front-end.sh LINES STAGE FILE
# Tokens and trees come from the goldens. LINES lists the programs that it rejects, each with the
# lines that it names.
name=${3##*/}
name=${name%.mc}
[ "$2" != tokens ] || exec cat cases/*/"$name.tokens"
while read -r rejected lines; do
    if [ "$rejected" = "$name" ]; then
        for line in $lines; do echo "$3:$line: syntax error" >&2; done
        exit 1
    fi
done <"$1"
[ "$2" != ast ] || exec cat cases/*/"$name.ast"
