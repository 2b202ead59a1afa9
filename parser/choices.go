package parser

import (
	"example.com/minic/errors"
	"example.com/minic/lexer"
	"example.com/minic/parser/internal/recovery"
)

// A Choice is recovery's working for one error. Its texts and figures are for people, and may change.
type Choice struct {
	Offset     int32       // of the token that the parser refused
	Found      string      // that token
	Failed     int         // how many repairs got no further than it
	Candidates []Candidate // the others, the winner first
}

// A Candidate is one repair that was tried.
type Candidate struct {
	Offset      int32
	Strategy    errors.Strategy
	Edit, Rules string // what it does, and the rules that proposed it or changed its cost
	Cost, Score int    // the score is -1 if it has none
	Reach       string // how far the parser then got
	Verdict     string
}

// Choices says, for each error, which repairs were tried and why one won. It has the limit of [Trace].
func Choices(src *lexer.Source, options Options) ([]Choice, errors.Report, error) {
	if len(src.Text()) > maxTraceSize {
		return nil, errors.Report{}, errTooLargeToTrace
	}
	log, report := recovery.Record(src, options.parser(), options.recovery())
	var choices []Choice
	for _, c := range log.Choices {
		choice := Choice{Offset: c.Offset, Found: c.Found, Failed: c.Failed}
		for _, candidate := range c.Candidates {
			choice.Candidates = append(choice.Candidates, Candidate(candidate))
		}
		choices = append(choices, choice)
	}
	return choices, report, nil
}
