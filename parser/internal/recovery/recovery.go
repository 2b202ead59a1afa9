// Package recovery drives a parser over a source, and gets it past the errors.
//
// Both parsers stop at the first token that cannot continue a program, and that place depends only
// on the language. So recovery edits tokens, and asks a parser only how far it gets on them. Equal
// answers give equal repairs, and so equal trees and diagnostics.
//
// Start reading at [Run], then choose.go, where the strategies compete. Each has its own files:
//
//	panic mode               panic.go
//	phrase-level repair      phrase.go and costs.go; then spelling.go, multiple.go, braces.go
//	error productions        productions.go
//	the scanner's recovery   lexical.go; then quotes.go, pasted.go
//
// They stand on history.go, which knows what is open at each token, and trial.go, which asks the parser.
package recovery

import (
	"cmp"
	"slices"
	"strings"

	"example.com/minic/ast"
	"example.com/minic/errors"
	"example.com/minic/lexer"
	"example.com/minic/parser/internal/arena"
	"example.com/minic/parser/internal/mistake"
)

// A Parser is what recovery needs of a parser. The tokens always end in EOF, and reach is the
// number of them that the parser took: all of them only if they are a program.
type Parser interface {
	// Parse builds the tree, which is of use only if all the tokens were taken.
	Parse(tokens []lexer.Token, nodes *arena.Arena) (decls []ast.Decl, reach int)
	// Reach is Parse without the tree.
	Reach(source string, tokens []lexer.Token) (reach int)
	// Mistakes is Reach with the error productions, and lists those that matched.
	Mistakes(source string, tokens []lexer.Token) (found []mistake.Match, reach int)
}

// Options choose the strategies. Panic mode is what is left when the others fail or are off.
type Options struct {
	Productions bool
	Phrase      bool
	StopAtFirst bool
	MaxErrors   int  // 0 for no limit
	KeepTree    bool // otherwise each batch of declarations reuses the memory of the last
}

// A recoverer is the state of one run.
type recoverer struct {
	Options
	history
	parser Parser
	src    *lexer.Source
	text   string
	nodes  arena.Arena

	diagnostics  []errors.Diagnostic
	truncated    bool
	abandoned    bool
	log          *Log            // only for a trace
	floor        int             // the tokens before this index have been repaired already
	skippedNames map[string]bool // names from a typedef or a goto that has been reported
	tags         map[string]bool // the names of structs, once they are asked for
	function     function        // around the error that is being mended
	trials
}

// Run parses a source a batch of declarations at a time, so the tokens never all exist at once.
func Run(src *lexer.Source, parser Parser, options Options) ([]ast.Decl, errors.Report) {
	return newRecoverer(src, parser, options).run()
}

func newRecoverer(src *lexer.Source, parser Parser, options Options) *recoverer {
	r := &recoverer{Options: options, parser: parser, src: src, text: src.Text()}
	r.scanner, r.nodes.Source = lexer.NewScanner(r.text), r.text
	return r
}

func (r *recoverer) run() ([]ast.Decl, errors.Report) {
	var program []ast.Decl
	for r.kind(0) != lexer.EOF {
		size, whole := r.nextBatch()
		var decls []ast.Decl
		if whole {
			decls, whole = r.parse(size)
		}
		if !whole {
			if size = r.repairPast(size); r.KeepTree {
				decls, _ = r.parse(size)
			}
		}
		if r.KeepTree {
			program = append(program, decls...)
		} else {
			r.nodes.Reset()
		}
		r.logTokens(size)
		r.drop(size)
		r.floor = 0
	}

	slices.SortStableFunc(r.diagnostics, func(a, b errors.Diagnostic) int {
		return cmp.Compare(a.Span.Start, b.Span.Start)
	})
	return program, errors.Report{Source: r.src, Diagnostics: r.diagnostics, Truncated: r.truncated}
}

// parse parses the first n tokens as if the file ended there.
func (r *recoverer) parse(n int) ([]ast.Decl, bool) {
	next := r.token(n)
	r.tokens[n].Kind = lexer.EOF
	decls, reach := r.parser.Parse(r.tokens[:n+1], &r.nodes)
	r.tokens[n] = next
	return decls, reach > n
}

// repairPast mends errors until the tokens are whole declarations up to some index from atLeast
// on, and returns that index.
func (r *recoverer) repairPast(atLeast int) int {
	offset := r.token(atLeast).Start // repairs change indexes, but not offsets
	condenseAt := 2 * mostKept
	for stride := shortStride; ; {
		if r.stop() > condenseAt && !r.KeepTree && r.log == nil {
			r.floor = max(r.floor-r.condense(2*braceReach), 0)
			condenseAt = 2 * max(mostKept, r.stop())
		}
		from := r.stop()
		outcome := r.advance(stride)
		for i := max(from, 1); i < r.stop(); i++ {
			if r.tokens[i].Start >= offset && r.endsBatch(i) {
				return i
			}
		}
		switch outcome {
		case finished:
			return r.stop()
		case going:
			stride = min(2*stride, longStride)
		case tooDeep:
			r.report(r.tooDeep())
			return r.abandon()
		case stuck:
			if stride = shortStride; !r.recover() {
				return r.abandon()
			}
		}
	}
}

// recover gets past the error at the stop, or reports that parsing must end there.
func (r *recoverer) recover() bool {
	switch {
	case len(r.diagnostics) == 0 && isBinaryFile(r.text):
		r.report(binaryFile)
		return false
	case r.StopAtFirst:
		d := r.describeError()
		d.Strategy = errors.Stopped
		r.report(d)
		return false
	case r.overBudget():
		r.report(errors.Diagnostic{Code: errors.TooManyErrors, Message: "too many errors to check the rest of the file", Span: r.token(r.stop()).Span, Strategy: errors.Stopped})
		return false
	}
	r.carryOut(r.choose())
	return !r.truncated
}

func (r *recoverer) report(d errors.Diagnostic) {
	if r.MaxErrors > 0 && len(r.diagnostics) == r.MaxErrors {
		r.truncated = true
	} else {
		r.diagnostics = append(r.diagnostics, d)
	}
}

// abandon makes one error token of the current declaration and the rest of the file.
func (r *recoverer) abandon() int {
	r.logEnd()
	r.abandoned = true
	from := r.declarationStart(r.stop())
	end := int32(len(strings.TrimRight(r.text, " \t\r\n")))
	rest := lexer.Span{Start: min(r.token(from).Start, end), End: end}
	r.tokens = append(r.tokens[:from], lexer.Token{Kind: lexer.Error, Span: rest}, lexer.Token{Kind: lexer.EOF})
	return from + 1
}
