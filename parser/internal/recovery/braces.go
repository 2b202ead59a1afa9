package recovery

import (
	"cmp"
	"slices"
	"strings"

	"example.com/minic/errors"
	"example.com/minic/lexer"
)

// A brace that is missing or extra is noticed far from where it is, and nearly any place would
// satisfy the parser. So the places are ranked by how well the indentation fits the result.

const (
	braceReach   = 1500 // tokens on either side of the error
	bracesRanked = 150  // the nearest places
	bracesTried  = 12
	mostMissing  = 4 // with more than this, the layout says nothing

	// Evidence besides indentation, in its units: one for each half of a level that a line is off.
	blankLineMisfit    = -2 // a '}' is missing where a line was left empty
	earlyEndMisfit     = -6 // the extra '}' is the one that ends the function too soon
	extraOpenMisfit    = 5  // a '{' is extra, which is rarer than a missing '}'
	nestedReturnMisfit = 3  // a function's last statement is a return in an inner block
)

// braceBalance is what a token adds to the depth of braces.
func braceBalance(k lexer.Kind) int {
	switch k {
	case lexer.LBrace:
		return 1
	case lexer.RBrace:
		return -1
	}
	return 0
}

// braceSurplus counts the '{' less the '}'.
func braceSurplus(tokens []lexer.Token) (n int) {
	for _, t := range tokens {
		n += braceBalance(t.Kind)
	}
	return n
}

// startsDefinition reports whether a function's header and its '{' start at index i.
func (r *recoverer) startsDefinition(i int) bool {
	if !r.startsFunction(i) {
		return false
	}
	for end := i + horizon; i < end && r.kind(i) != lexer.RParen && r.kind(i) != lexer.EOF; {
		i++
	}
	return r.kind(i+1) == lexer.LBrace
}

// A function is the tokens around the error that should have balanced braces.
type function struct {
	from, to int
	surplus  int // of '{' over '}'; 0 if the end is out of reach
}

// enclosingFunction takes a function to end where the next is defined, whatever the braces say.
func (r *recoverer) enclosingFunction() (f function) {
	stop := r.stop()
	f.to = stop
	if start := r.statementStart(stop); r.inside(start) != topLevel && r.startsDefinition(start) {
		if f.to = start; r.closesLater(start) {
			return function{from: start, to: start}
		}
	} else {
		for f.to < stop+braceReach && r.kind(f.to) != lexer.EOF && (f.to == stop && r.inside(stop) == topLevel || !r.definitionAt(f.to)) {
			f.to++
		}
	}
	f.from = min(f.to, stop)
	for f.from > max(0, stop-braceReach) && (f.from == f.to || r.openAt(f.from) >= 0 || !r.definitionAt(f.from)) {
		f.from--
	}
	if f.to < stop+braceReach {
		f.surplus = r.braceDepth(f.from) + braceSurplus(r.slice(f.from, f.to))
	}
	return f
}

// closesLater reports whether the blocks that are open at index i are all closed further on.
func (r *recoverer) closesLater(i int) bool {
	depth := r.braceDepth(i)
	for end := i + braceReach; i < end && depth > 0 && r.kind(i) != lexer.EOF; i++ {
		depth += braceBalance(r.kind(i))
	}
	return depth == 0
}

// braceDepth counts the braces that are open at index i.
func (r *recoverer) braceDepth(i int) (depth int) {
	for open := r.openAt(i); open >= 0; open = r.openAt(open) {
		depth += braceBalance(r.kind(open))
	}
	return depth
}

func (r *recoverer) definitionAt(i int) bool {
	return r.kind(i).IsSpecifier() && !r.kind(i-1).IsSpecifier() && r.startsDefinition(i)
}

// imbalanceCost favours an edit that brings the count of braces nearer to balance, and rules out any other.
func (r *recoverer) imbalanceCost(change int) int {
	switch {
	case change == 0:
		return 0
	case change*r.function.surplus < 0:
		return -2
	}
	return never
}

// A braceEdit inserts a brace before index at, or deletes the one there.
type braceEdit struct {
	at     int
	insert lexer.Kind // EOF to delete
	misfit int
}

func (r *recoverer) braceRepairs() (repairs []repair) {
	f := r.function
	if f.surplus == 0 || abs(f.surplus) > mostMissing {
		return nil
	}
	lines := r.landmarks(f)
	edits := r.braceEdits(f)
	for i := range edits {
		edits[i].misfit += misfit(lines, edits[i])
	}
	slices.SortStableFunc(edits, func(a, b braceEdit) int { return cmp.Compare(a.misfit, b.misfit) })

	for _, e := range edits[:min(len(edits), bracesTried)] {
		cost := braceCost + min((e.misfit-edits[0].misfit+1)/2, 6)
		switch e.insert {
		case lexer.RBrace:
			repairs = append(repairs, r.closeBlock(e.at, cost))
		case lexer.LBrace:
			repairs = append(repairs, r.insertion(e.at, lexer.LBrace, cost))
		default:
			repairs = append(repairs, r.deletion(e.at, cost))
		}
	}
	return append(repairs, r.braceSlips()...)
}

// braceSlips proposes that the token at the error is the brace that upsets the count, or stands
// where the missing one belongs. Mending it in any other way would leave a second error.
func (r *recoverer) braceSlips() (repairs []repair) {
	extra, missing := lexer.LBrace, lexer.RBrace
	if r.function.surplus < 0 {
		extra, missing = missing, extra
	}
	for i := r.stop(); i >= max(r.stop()-1, r.floor); i-- {
		switch k := r.kind(i); {
		case k == extra:
			repairs = append(repairs, r.deletion(i, braceSlipCost-1))
			for _, meant := range []lexer.Kind{lexer.Ident, lexer.RParen, lexer.RBracket, lexer.Comma} {
				repairs = append(repairs, r.replacement(i, meant, braceSlipCost))
			}
		case k != missing && (k == lexer.Ident || k == lexer.Integer || k >= lexer.LParen) && r.startsStatement(i) && r.startsLine(i+1):
			repairs = append(repairs, r.replacement(i, missing, braceSlipCost-1))
		}
	}
	return repairs
}

// braceEdits lists the edits that bring the count nearer to balance, latest first, each with a
// misfit to start from.
func (r *recoverer) braceEdits(f function) (edits []braceEdit) {
	for i := min(r.stop(), f.to); i >= f.from && len(edits) < bracesRanked; i-- {
		k, before := r.kind(i), r.kind(i-1)
		written := r.token(i).Start < r.token(i).End
		switch {
		case f.surplus > 0:
			if r.inside(i) != topLevel && r.betweenItems(i) && (r.startsLine(i) || k == lexer.Else || k == lexer.RBrace || i == r.stop()) {
				edit := braceEdit{at: i, insert: lexer.RBrace}
				if _, blank := r.blankLineBefore(i); blank {
					edit.misfit = blankLineMisfit
				}
				edits = append(edits, edit)
			}
			if k == lexer.LBrace && r.inside(i) == block && written {
				edits = append(edits, braceEdit{at: i, misfit: extraOpenMisfit})
			}
		case k == lexer.RBrace && written && r.inside(min(i+1, r.stop())) == topLevel:
			edits = append(edits, braceEdit{at: i, misfit: earlyEndMisfit})
		case k == lexer.RBrace && written:
			edits = append(edits, braceEdit{at: i})
		case k != lexer.LBrace && (before == lexer.Else || before == lexer.Do || before == lexer.RParen && (r.roleOf(i-1) == header || r.inside(i) == topLevel)):
			edits = append(edits, braceEdit{at: i, insert: lexer.LBrace})
		}
	}
	return edits
}

// closeBlock inserts a '}' before index i: on a line of its own, unless its '{' is on the same line.
func (r *recoverer) closeBlock(i, cost int) repair {
	rep := r.insertion(i, lexer.RBrace, cost)
	explain := rep.explain
	rep.explain = func() errors.Diagnostic {
		d := explain()
		open, line := r.openAt(i), r.src.Line(d.Span.Start)
		rest := strings.TrimSpace(r.text[d.Span.Start:max(line.End, d.Span.Start)])
		brace := r.margin(r.statementStart(open)) + "}"
		switch blank, isBlank := r.blankLineBefore(i); {
		case isBlank: // it was left for the brace
			d.Span, d.Fix = point(blank.End), []errors.Edit{{Span: blank, Text: brace}}
		case r.token(open).Start >= line.Start || rest != "" && !strings.HasPrefix(rest, "//"):
			d.Fix = []errors.Edit{{Span: d.Span, Text: " }"}}
		case strings.HasSuffix(r.text[:line.Start], "\r\n"):
			d.Fix = []errors.Edit{insertText(max(line.End, d.Span.Start), "\r\n"+brace)}
		default:
			d.Fix = []errors.Edit{insertText(max(line.End, d.Span.Start), "\n"+brace)}
		}
		return d
	}
	return rep
}

// blankLineBefore returns the line after the token before index i, if nothing is on it.
func (r *recoverer) blankLineBefore(i int) (lexer.Span, bool) {
	rest, after, _ := strings.Cut(r.gap(i), "\n")
	blank, _, ended := strings.Cut(after, "\n")
	if !ended || strings.TrimSpace(blank) != "" || strings.Contains(rest, "/*") {
		return lexer.Span{}, false
	}
	return r.src.Line(r.token(i).Start - int32(len(after))), true
}
