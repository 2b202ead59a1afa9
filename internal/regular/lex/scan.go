// Package lex is a small Lex: it cuts text into tokens by a list of regular expressions.
//
// Start reading at [Scanner.Scan]. rules.go reads a file of rules.
package lex

import (
	"fmt"
	"unicode/utf8"

	"example.com/minic/internal/regular"
	"example.com/minic/internal/regular/dfa"
	"example.com/minic/internal/regular/regex"
)

// The limits on one scan.
const (
	MaxTokens   = 1_000_000
	MaxDeadEnds = 4_000_000 // characters read past the end of a token
)

// NoRule is the rule of a token that nothing matches.
const NoRule = -1

// A Token is the bytes from Start up to End, and the index of the rule that matched them.
type Token struct{ Rule, Start, End int }

// A Scanner runs all its rules at once, in one DFA.
type Scanner struct {
	Rules []Rule
	DFA   *dfa.DFA
}

// New builds the scanner for some rules.
func New(rules []Rule) (*Scanner, error) {
	var exprs []regex.Expr
	for _, r := range rules {
		exprs = append(exprs, r.Expr)
	}
	d, err := dfa.Of(exprs...)
	return &Scanner{Rules: rules, DFA: d}, err
}

// Scan takes the longest match again and again, and of equally long ones the first rule. It leaves out
// what is to be skipped. A run of characters that no rule matches is one token, of [NoRule].
func (s *Scanner) Scan(text string) (tokens []Token, err error) {
	deadEnds := map[place]bool{}
	for start := 0; start < len(text); {
		t := s.longestMatch(text, start, deadEnds)
		switch last := len(tokens) - 1; {
		case t.Rule == NoRule && last >= 0 && tokens[last].Rule == NoRule && tokens[last].End == start:
			tokens[last].End = t.End
		case t.Rule == NoRule || !s.Rules[t.Rule].Skip:
			tokens = append(tokens, t)
		}
		if len(tokens) > MaxTokens {
			return nil, fmt.Errorf("%w: there are more than %d tokens", regular.ErrLimit, MaxTokens)
		}
		if len(deadEnds) > MaxDeadEnds {
			return nil, fmt.Errorf("%w: the scanner backs up over more than %d characters", regular.ErrLimit, MaxDeadEnds)
		}
		start = t.End
	}
	return tokens, nil
}

// A place is a state of the DFA at an offset in the text.
type place struct {
	state  dfa.StateID
	offset int32
}

// longestMatch runs the DFA until it is stuck, and backs up to where it last accepted. A match has at
// least one character, or the scan would never end.
//
// The places that it backs up over are dead ends. Remembering them keeps the rules a and a*b from
// reading all of aaaa… once for each a.
func (s *Scanner) longestMatch(text string, start int, deadEnds map[place]bool) Token {
	_, size := utf8.DecodeRuneInString(text[start:])
	token := Token{NoRule, start, start + size}
	var overshoot []place
	for at := (place{0, int32(start)}); int(at.offset) < len(text) && len(overshoot) <= MaxDeadEnds; {
		c, size := utf8.DecodeRuneInString(text[at.offset:])
		at = place{s.DFA.Step(at.state, c), at.offset + int32(size)}
		if at.state == dfa.Dead || deadEnds[at] {
			break
		}
		if state := s.DFA.States[at.state]; state.Accepting() {
			token.Rule, token.End, overshoot = state.Accepts[0], int(at.offset), overshoot[:0]
		} else {
			overshoot = append(overshoot, at)
		}
	}
	for _, at := range overshoot {
		deadEnds[at] = true
	}
	return token
}
