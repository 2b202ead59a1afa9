package errors

import "example.com/minic/internal/text/jsonout"

type document struct {
	Files       int              `json:"files"`
	Diagnostics []jsonDiagnostic `json:"diagnostics"`
	Truncated   []string         `json:"truncated"`
	Unreadable  []string         `json:"unreadable"`

	bareCR bool // some file's lines end in CR alone
}

type jsonDiagnostic struct {
	File       string       `json:"file"`
	Severity   string       `json:"severity"`
	Code       Code         `json:"code"`
	Message    string       `json:"message"`
	Span       jsonout.Span `json:"span"`
	Help       string       `json:"help"`
	Strategy   Strategy     `json:"strategy"`
	Fix        []jsonEdit   `json:"fix"`
	Confidence Confidence   `json:"confidence"`
	Notes      []jsonNote   `json:"notes"`
}

type jsonEdit struct {
	Span jsonout.Span `json:"span"`
	Text string       `json:"text"`
}

type jsonNote struct {
	Span    jsonout.Span `json:"span"`
	Message string       `json:"message"`
}

func (doc *document) add(r Report) {
	doc.Files++
	doc.bareCR = doc.bareCR || r.Source.EndsLinesInCR()
	if r.Truncated {
		doc.Truncated = append(doc.Truncated, r.Source.Name())
	}
	for _, d := range r.Diagnostics {
		out := jsonDiagnostic{
			File: r.Source.Name(), Severity: d.severity(), Code: d.Code, Message: d.Message,
			Span: jsonout.SpanOf(r.Source, d.Span), Help: d.Help, Strategy: d.Strategy,
			Fix: []jsonEdit{}, Confidence: d.Confidence(), Notes: []jsonNote{},
		}
		for _, edit := range d.Fix {
			out.Fix = append(out.Fix, jsonEdit{jsonout.SpanOf(r.Source, edit.Span), edit.Text})
		}
		for _, note := range d.Notes {
			out.Notes = append(out.Notes, jsonNote{jsonout.SpanOf(r.Source, note.Span), note.Message})
		}
		doc.Diagnostics = append(doc.Diagnostics, out)
	}
}
