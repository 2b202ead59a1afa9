package notation

import (
	"slices"
	"strings"
)

// terminators are the marks that some notations end each rule with. Each is a common terminal too.
const terminators = ".;,"

// endMark returns the terminator that an unquoted token is, or that is stuck to its end.
func endMark(t token) string {
	if t.kind != bare || t.text == "" || strings.HasSuffix(t.text, "..") || SpellsEmpty(t.text) {
		return ""
	}
	if mark := t.text[len(t.text)-1:]; strings.Contains(terminators, mark) {
		return mark
	}
	return ""
}

// withoutTerminators removes the mark from the end of each rule, and splits a line of several rules.
func (f *file) withoutTerminators(statements []statement) (list []statement) {
	if f.Terminator == "" {
		f.guessTerminator(statements)
	}
	if f.Terminator == "" {
		return statements
	}
	for _, s := range statements {
		tokens := s.tokens
		s.tokens = nil
		for i := 0; i < len(tokens); i++ {
			t, rest := tokens[i], tokens[i+1:]
			opensRule := len(rest) > 1 && rest[0].kind == bare && (rest[1].kind == arrow || rest[1].kind == bare && rest[1].text == s.arrow.text)
			ends := len(rest) == 0 || opensRule || rest[0].kind == lineBar && f.written(rest[0]) == s.arrow.text
			lastOfList := f.Terminator == "," && len(rest) == 0 && endMark(t) == "."
			if !ends || endMark(t) != f.Terminator && !lastOfList {
				s.tokens = append(s.tokens, t)
				continue
			}
			if t.text, t.span.End = t.text[:len(t.text)-1], t.span.End-1; t.text != "" {
				s.tokens = append(s.tokens, t)
			}
			if opensRule {
				list, s, i = append(list, s), statement{head: rest[0], arrow: rest[1]}, i+2
			}
		}
		list = append(list, s)
	}
	return list
}

// guessTerminator looks for a mark that ends every rule, or all but one of many.
func (f *file) guessTerminator(statements []statement) {
	for _, mark := range strings.Split(terminators, "") {
		ended := slices.DeleteFunc(slices.Clone(statements), func(s statement) bool { return endMark(s.last()) != mark })
		others, forgiven := len(statements)-len(ended), len(ended) >= 3 || mark != ";" && len(ended) >= 2
		if len(ended) == 0 || f.declaredTerminals()[mark] {
			continue
		}
		hasOwnLine := func(s statement) bool {
			n := len(s.tokens)
			return n > 1 && s.last().text == mark && !s.tokens[n-2].opensBody() && strings.ContainsAny(f.source[s.tokens[n-2].span.End:s.last().span.Start], "\n\r")
		}
		isStuck := func(s statement) bool { return namePattern().MatchString(s.last().text) }
		const ask = "'%s' ends the rules, and is taken as a terminal; if it only marks their end, use --terminator '%[1]s' or a line of %%terminator %[1]s"
		switch last := ended[0].last(); {
		case slices.ContainsFunc(ended, hasOwnLine), others == 0 && isOperator(ended[0].arrow.text):
			f.Terminator = mark // as in Yacc and in Wirth's notation
		case others > 1 || others == 1 && !forgiven && (mark != "," || endMark(statements[len(statements)-1].last()) == mark):
			continue
		case (others == 0 || mark != ";") && slices.ContainsFunc(ended, isStuck) && !f.Compact:
			f.Terminator, last = mark, ended[slices.IndexFunc(ended, isStuck)].last()
			f.doubt(last, "'%s' ends the rules, and is taken to mark its end, as with --terminator '%[1]s'; as a terminal it needs quotes", mark)
		default:
			f.doubt(last, ask, mark)
		}
		return
	}
}
