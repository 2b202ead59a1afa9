package page

import (
	"strings"
	"unicode/utf16"

	"example.com/minic/errors"
	"example.com/minic/internal/text/display"
	"example.com/minic/lexer"
)

// A span counts UTF-16 units, as JavaScript does.
type span struct {
	From int32 `json:"from"`
	To   int32 `json:"to"`
}

// places has the UTF-16 offset of each byte of a source.
type places []int32

func placesOf(src *lexer.Source, r request) places {
	text, units := src.Text(), int32(0)
	if strings.HasPrefix(r.Text, "\uFEFF") { // the source has dropped it
		units++
	}
	p := make(places, len(text)+1)
	for i, c := range text {
		p[i], units = units, units+int32(utf16.RuneLen(c))
	}
	p[len(text)] = units
	return p
}

func (p places) of(s lexer.Span) span { return span{p[s.Start], max(p[s.End], p[s.Start])} }

type diagnostic struct {
	span
	Line        int               `json:"line"`
	Warning     bool              `json:"warning"`
	Code        errors.Code       `json:"code"`
	Message     string            `json:"message"`
	Help        string            `json:"help"`
	Explanation string            `json:"explanation"`
	Confidence  errors.Confidence `json:"confidence"`
	Fix         []edit            `json:"fix"`
	Notes       []note            `json:"notes"`
}

type edit struct {
	span
	Insert string `json:"insert"`
}

type note struct {
	span
	Line    int    `json:"line"`
	Message string `json:"message"`
}

const maxErrors = 50

func (a *answer) diagnose(found errors.Report, r request) {
	p, line := placesOf(found.Source, r), func(s lexer.Span) int { return found.Source.Position(s.Start).Line }
	for _, d := range found.Diagnostics[:min(len(found.Diagnostics), 2*maxErrors)] {
		e, _ := errors.Explain(d.Code)
		out := diagnostic{
			p.of(d.Span), line(d.Span), d.Warning, d.Code, display.Safe(d.Message), display.Safe(d.Help),
			e.Summary + " " + strings.ReplaceAll(e.Details, "\n", " "), d.Confidence(), []edit{}, []note{},
		}
		for _, change := range d.Fix {
			out.Fix = append(out.Fix, edit{p.of(change.Span), change.Text})
		}
		for _, n := range d.Notes {
			out.Notes = append(out.Notes, note{p.of(n.Span), line(n.Span), display.Safe(n.Message)})
		}
		a.Diagnostics = append(a.Diagnostics, out)
	}
}
