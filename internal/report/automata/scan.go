package automata

import (
	"fmt"
	"slices"
	"strings"

	"example.com/minic/errors"
	"example.com/minic/internal/regular/dfa"
	"example.com/minic/internal/regular/lex"
	"example.com/minic/internal/regular/regex"
	"example.com/minic/internal/report"
	"example.com/minic/internal/text/display"
	"example.com/minic/internal/text/table"
	"example.com/minic/lexer"
)

type scanJSON struct {
	Tokens    []tokenJSON `json:"tokens"`
	Unmatched []tokenJSON `json:"unmatched"`
}

type tokenJSON struct {
	Name   string `json:"name,omitempty"`
	Text   string `json:"text"`
	Line   int    `json:"line"`
	Column int    `json:"column"`
}

const whiteSpace = " \t\r\n"

// ReadRules is [Read] for a file of rules. If they are malformed, the scanner is nil.
func ReadRules(src *lexer.Source) (*lex.Scanner, errors.Report, error) {
	rules, problems, err := lex.Read(src.Text())
	if err != nil || slices.ContainsFunc(problems, func(p regex.Problem) bool { return !p.Warning }) {
		return nil, diagnostics(src, problems), err
	}
	scanner, err := lex.New(rules)
	if err != nil {
		return nil, diagnostics(src, problems), err
	}
	return scanner, diagnostics(src, append(problems, scanner.Check()...)), nil
}

// Scan gives the tokens of a source, and a diagnostic for each run of text that no rule matches.
func Scan(scanner *lex.Scanner, src *lexer.Source) (*report.Document, errors.Report, error) {
	found := errors.Report{Source: src}
	tokens, err := scanner.Scan(src.Text())
	if err != nil {
		return nil, found, err
	}
	// An exercise often gives no rule for white space, and means it to separate the tokens.
	spaceSeparates := !strings.ContainsFunc(whiteSpace, func(c rune) bool { return scanner.DFA.Step(0, c) != dfa.Dead })
	doc := scanJSON{Tokens: []tokenJSON{}, Unmatched: []tokenJSON{}}
	at, warned := cursor{text: src.Text(), line: 1, column: 1}, false
	for _, t := range tokens {
		token := at.token(t)
		switch {
		case t.Rule != lex.NoRule:
			token.Name = scanner.Rules[t.Rule].Name
			doc.Tokens = append(doc.Tokens, token)
		case !spaceSeparates || strings.Trim(token.Text, whiteSpace) != "":
			if spaceSeparates {
				t = trimmed(t, token.Text)
				token = at.token(t)
			}
			doc.Unmatched = append(doc.Unmatched, token)
			found.Diagnostics = append(found.Diagnostics, errors.Diagnostic{
				Code: errors.RegexUnmatched, Span: span(t.Start, t.End), Message: "no rule matches " + quoted(display.Shorten(token.Text, 40)),
			})
		case !warned:
			warned = true
			found.Diagnostics = append(found.Diagnostics, errors.Diagnostic{
				Code: errors.RegexDoubtful, Span: span(t.Start, t.End), Warning: true,
				Message: "no rule matches white space, so it is skipped", Help: `to say so, add the rule: skip \s+`,
			})
		}
	}
	out := &report.Document{Failed: len(doc.Unmatched) > 0, JSON: report.JSONOf(func() scanJSON { return doc })}
	out.Show(table.Table{Header: []string{"at", "token", "text"}, Rows: func(yield func([]string) bool) {
		for _, t := range doc.Tokens {
			if !yield([]string{fmt.Sprintf("%d:%d", t.Line, t.Column), display.Safe(t.Name), display.Safe(t.Text)}) {
				return
			}
		}
	}})
	return out, found, nil
}

// trimmed returns a token without the white space around its text.
func trimmed(t lex.Token, text string) lex.Token {
	t.Start += len(text) - len(strings.TrimLeft(text, whiteSpace))
	t.End = t.Start + len(strings.Trim(text, whiteSpace))
	return t
}

// A cursor only moves forward, so that a long line is not counted again for each of its tokens.
type cursor struct {
	text                 string
	offset, line, column int
}

func (c *cursor) token(t lex.Token) tokenJSON {
	for _, character := range c.text[c.offset:t.Start] {
		if c.column++; character == '\n' {
			c.line, c.column = c.line+1, 1
		}
	}
	c.offset = t.Start
	return tokenJSON{Text: c.text[t.Start:t.End], Line: c.line, Column: c.column}
}
