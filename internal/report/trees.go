package report

import (
	"bufio"
	"fmt"

	"example.com/minic/internal/grammar/cfg"
	"example.com/minic/internal/text/display"
)

// A treeJSON has no children if it is a terminal, and an empty list of them if it derives ε.
type treeJSON struct {
	Symbol   string     `json:"symbol"`
	Rule     cfg.RuleID `json:"rule,omitempty"`
	Children []treeJSON `json:"children,omitzero"`
	isOpen   bool       // a nonterminal that has no rule yet
}

func treeDocument(g *cfg.Grammar, t *cfg.Tree) treeJSON {
	doc := treeJSON{Symbol: g.Name(t.Symbol), Rule: t.Rule, isOpen: t.Rule == 0 && !g.IsTerminal(t.Symbol)}
	if t.Rule != 0 {
		doc.Children = []treeJSON{}
	}
	for _, child := range t.Children {
		doc.Children = append(doc.Children, treeDocument(g, child))
	}
	return doc
}

// shownChildren gives an empty body a leaf ε, as a tree is drawn by hand.
func (t treeJSON) shownChildren() []treeJSON {
	if t.Rule != 0 && len(t.Children) == 0 {
		return []treeJSON{{Symbol: cfg.Epsilon}}
	}
	return t.Children
}

// writeTree writes an outline. Every line starts with the margin.
func writeTree(w *bufio.Writer, t treeJSON, margin string) {
	var write func(t treeJSON, first, rest string)
	write = func(t treeJSON, first, rest string) {
		w.WriteString(first + display.Safe(t.Symbol) + "\n")
		children := t.shownChildren()
		for i, child := range children {
			if i < len(children)-1 {
				write(child, rest+"├─ ", rest+"│  ")
			} else {
				write(child, rest+"└─ ", rest+"   ")
			}
		}
	}
	write(t, margin, margin)
}

// drawTrees draws trees side by side, each under its caption if there are captions.
func drawTrees(w *bufio.Writer, trees []treeJSON, captions []string) {
	w.WriteString("digraph trees {\n  ordering=out;\n  ranksep=0.3;\n  fontname=Helvetica;\n")
	w.WriteString("  node [shape=plaintext, fontname=Helvetica, width=0.3, height=0.3];\n  edge [arrowhead=none];\n")
	nodes := 0
	var draw func(t treeJSON) int
	draw = func(t treeJSON) int {
		id, color := nodes, ""
		if nodes++; t.isOpen {
			color = ", fontcolor=grey"
		} else if t.Rule == 0 {
			color = ", fontcolor=blue"
		}
		fmt.Fprintf(w, "    n%d [label=%s%s];\n", id, display.DotQuote(t.Symbol), color)
		for _, child := range t.shownChildren() {
			fmt.Fprintf(w, "    n%d -> n%d;\n", id, draw(child))
		}
		return id
	}
	for i, t := range trees {
		if captions == nil {
			draw(t)
			continue
		}
		fmt.Fprintf(w, "  subgraph cluster%d {\n    color=lightgrey;\n    label=%s;\n", i, display.DotQuote(captions[i]))
		draw(t)
		w.WriteString("  }\n")
	}
	w.WriteString("}\n")
}
