package recovery

import (
	"fmt"

	"example.com/minic/errors"
	"example.com/minic/lexer"
)

// The search is bounded by steps, one for each token handed to a parser, and never by the clock.
const (
	horizon       = 100     // how far past the error a repair is checked
	stepsPerError = 500_000 // after which the best repair so far is taken

	// Errors cost a bounded number of steps each, unless thousands of tokens are open around them.
	// Those steps are counted too, against a budget that grows with the file.
	usualContext = 200
	baseBudget   = 40_000_000
	byteBudget   = 10

	shortStride = 32 // tokens taken at once just after an error
	longStride  = 4096
)

// trials is the bookkeeping for trial parses.
type trials struct {
	scratch    []lexer.Token
	errorSteps int
	extraSteps int
}

func (r *recoverer) overBudget() bool { return r.extraSteps > baseBudget+byteBudget*len(r.text) }

// window returns the context of index from, then with, then the tokens from index to up to end.
// The token at index i of the stream, from to on, is at i+shift in the result.
func (r *recoverer) window(from int, with []lexer.Token, to, end int) (tokens []lexer.Token, shift int) {
	tokens = r.context(r.scratch[:0], from)
	r.extraSteps += max(len(tokens)-usualContext, 0)
	tokens = append(tokens, with...)
	shift = len(tokens) - to
	tokens = append(tokens, r.slice(to, end)...)
	if len(tokens) == 0 || tokens[len(tokens)-1].Kind != lexer.EOF {
		tokens = append(tokens, lexer.Token{Kind: lexer.EOF})
	}
	r.scratch = tokens
	r.errorSteps += len(tokens)
	return tokens, shift
}

// reach returns the index at which the parser stops if tokens from to to are replaced by with.
// It is less than to if the parser stops inside the replacement, and at least end if it does not stop.
func (r *recoverer) reach(from, to int, with []lexer.Token, end int) int {
	tokens, shift := r.window(from, with, to, end)
	if reach := r.parser.Reach(r.text, tokens); reach < len(tokens) {
		return reach - shift
	}
	return end
}

// allows reports whether a token of some kind could come at index i.
func (r *recoverer) allows(i int, kind lexer.Kind) bool {
	tokens, shift := r.window(i, []lexer.Token{{Kind: kind}}, i, i)
	return r.parser.Reach(r.text, tokens) >= i+shift
}

type outcome uint8

const (
	going    outcome = iota
	stuck            // the token at the stop cannot continue the program
	tooDeep          // the token at the stop is nested too deeply
	finished         // the token at the stop is EOF, and the program is whole
)

// advance has the parser take up to stride more tokens.
func (r *recoverer) advance(stride int) outcome {
	from, outcome := r.stop(), going
	// Taking at least as many tokens as the context has keeps the total work linear.
	end := from + max(stride, len(r.context(r.scratch[:0], from)))
	for r.stop() < end && outcome == going {
		if r.kind(r.stop()) == lexer.EOF {
			end, outcome = r.stop()+1, finished
		} else if r.take(); r.marks[r.stop()-1].depth > maxDepth {
			r.marks = r.marks[:r.stop()-1]
			end, outcome = r.stop(), tooDeep
		}
	}
	if reach := r.reach(from, from, nil, end); reach < end {
		r.marks = r.marks[:max(reach, from)]
		return stuck
	}
	return outcome
}

func (r *recoverer) tooDeep() errors.Diagnostic {
	return errors.Diagnostic{
		Code: errors.TooDeep, Message: fmt.Sprintf("this is nested more than %d levels deep", maxDepth),
		Span: r.token(r.stop()).Span, Strategy: errors.Stopped,
	}
}
