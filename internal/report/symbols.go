package report

import (
	"strconv"
	"strings"

	"example.com/minic/internal/semantic"
	"example.com/minic/internal/semantic/scope"
	"example.com/minic/internal/text/table"
	"example.com/minic/lexer"
)

type symbolsJSON struct {
	Scopes []scopeJSON `json:"scopes"`
}

type scopeJSON struct {
	Kind    string       `json:"kind"`
	Name    string       `json:"name,omitempty"`
	Line    int          `json:"line"`
	Parent  *int         `json:"parent"` // its place in the list
	Symbols []symbolJSON `json:"symbols"`
}

type symbolJSON struct {
	Name   string     `json:"name"`
	Kind   scope.Kind `json:"kind"`
	Type   string     `json:"type"`
	Line   int        `json:"line"`
	Column int        `json:"column"`
}

// Symbols gives the scopes of a program, each under the one that holds it. A block that declares
// nothing is left out, and so is a prototype.
func Symbols(src *lexer.Source, info *semantic.Info) *Document {
	const deepest = 32
	var doc symbolsJSON
	var rows [][]string
	place, depth := map[*scope.Scope]*int{}, map[*scope.Scope]int{}
	for _, s := range info.Scopes {
		out := scopeJSON{Kind: s.Kind, Name: s.Name, Line: src.Position(s.Span.Start).Line, Parent: place[s.Parent], Symbols: []symbolJSON{}}
		for _, symbol := range s.Symbols {
			if at := src.Position(symbol.Span.Start); symbol.Span.End > symbol.Span.Start {
				out.Symbols = append(out.Symbols, symbolJSON{strings.TrimPrefix(symbol.Name, "struct "), symbol.Kind, symbol.Type.String(), at.Line, at.Column})
			}
		}
		if place[s], depth[s] = out.Parent, depth[s.Parent]; s.Kind == "prototype" || len(out.Symbols) == 0 && (s.Kind == "block" || s.Kind == "loop") {
			continue
		}
		label := strings.Repeat("  ", min(depth[s], deepest)) + strings.TrimSpace(s.Kind+" "+s.Name)
		if s.Name == "" && s.Parent != nil {
			label += " at line " + strconv.Itoa(out.Line)
		}
		place[s], doc.Scopes = new(len(doc.Scopes)), append(doc.Scopes, out)
		if depth[s]++; len(out.Symbols) == 0 {
			rows = append(rows, []string{label, "", "", "", ""})
		}
		for _, symbol := range out.Symbols {
			rows = append(rows, []string{label, symbol.Name, string(symbol.Kind), symbol.Type, strconv.Itoa(symbol.Line)})
		}
	}
	out := &Document{JSON: JSONOf(func() symbolsJSON { return doc })}
	out.Show(table.Of([]string{"scope", "name", "kind", "type", "line"}, rows))
	return out
}
