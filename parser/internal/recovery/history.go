package recovery

import (
	"slices"

	"example.com/minic/lexer"
)

// maxDepth bounds nesting, for both parsers alike, so that none overflows its stack.
const maxDepth = 10_000

// A history is a stream with a mark for each token that the parser has taken. The marks say what
// is still open at any of those tokens, so a trial need not parse from the top of the file.
type history struct {
	stream
	marks []mark
}

type mark struct {
	link    int32 // the last earlier token that still matters, or -1
	open    int32 // the innermost bracket that is open before this token, or -1
	start   int32 // the first token of the innermost statement that holds it
	depth   int16 // the constructs that are open after it
	role    role  // of a bracket
	operand bool  // it ends an operand
}

// A role is what a pair of brackets is for.
type role uint8

const (
	topLevel    role = iota // outside all brackets
	block                   // { statements }
	structBody              // struct s { fields }
	initializer             // = { 1, 2 }
	header                  // if ( … ), and while, for and switch
	arguments               // f( … ), parameters too
	cast                    // ( int )
	group                   // ( a + b )
	index                   // [ … ]
)

// holdsItems reports whether statements or declarations stand directly inside.
func (r role) holdsItems() bool { return r <= structBody }

func isOpener(k lexer.Kind) bool {
	return k == lexer.LParen || k == lexer.LBracket || k == lexer.LBrace
}
func isCloser(k lexer.Kind) bool {
	return k == lexer.RParen || k == lexer.RBracket || k == lexer.RBrace
}

func closerOf(opener lexer.Kind) lexer.Kind { return opener + 1 }

func hasHeader(k lexer.Kind) bool {
	return k == lexer.If || k == lexer.While || k == lexer.For || k == lexer.Switch
}

// hasBody reports whether a keyword starts a statement that holds another.
func hasBody(k lexer.Kind) bool {
	return hasHeader(k) || k == lexer.Do || k == lexer.Case || k == lexer.Default
}

func isOperand(k lexer.Kind) bool { return lexer.Ident <= k && k <= lexer.String }

// isBinary leaves out the operators that bind more loosely than ||.
func isBinary(k lexer.Kind) bool { return k.Precedence() >= lexer.OrOr.Precedence() }

// stop returns the index of the first token that has not been taken: at an error, the culprit.
func (h *history) stop() int { return len(h.marks) }

// drop forgets the first n tokens, which are whole declarations.
func (h *history) drop(n int) {
	h.tokens = h.tokens[:copy(h.tokens, h.tokens[n:])]
	h.marks = h.marks[:0]
}

// condense keeps only the context of what lies far behind, so that a huge function takes little
// memory. The tokens are then good for finding errors, but no longer for a tree. It returns how many went.
func (h *history) condense(keep int) (dropped int) {
	cut, stop := h.stop()-keep, h.stop()
	context := h.context(nil, cut)
	h.tokens = append(append(h.tokens[:0], context...), h.tokens[cut:]...)
	dropped = cut - len(context)
	for h.marks = h.marks[:0]; h.stop() < stop-dropped; {
		h.take()
	}
	return dropped
}

// take marks the next token. It must cope with any token, since the parser is asked afterwards.
func (h *history) take() {
	i := h.stop()
	m := mark{link: int32(i - 1), open: int32(h.openAt(i)), start: int32(h.statementStart(i))}
	k, afterOperand := h.kind(i), h.endsOperand(i-1)
	switch {
	case isCloser(k) && m.open >= 0:
		m.role, m.start = h.marks[m.open].role, h.marks[m.open].start
		m.operand = m.role >= arguments && m.role != cast
		if m.role == block {
			m.link = m.open
		}
	case h.startsItem(i):
		m.link = m.open
	case k == lexer.Comma || isBinary(k) && afterOperand:
		m.link = int32(h.beforeRepeat(i))
	case h.repeatsWord(i):
		m.link = h.marks[i-1].link
	case afterOperand && (k == lexer.LBracket || lexer.Dot <= k && k <= lexer.Dec):
		m.link = int32(h.beforeSuffix(i))
	}
	if isOpener(k) {
		m.role = h.roleOfOpener(i)
	}
	m.operand = m.operand || isOperand(k) || afterOperand && (k == lexer.Inc || k == lexer.Dec)
	m.depth = h.depthAfter(i, m)
	h.marks = append(h.marks, m)
}

func (h *history) roleOfOpener(i int) role {
	switch k, before := h.kind(i), h.kind(i-1); {
	case k == lexer.LBracket:
		return index
	case k == lexer.LBrace && (before == lexer.Assign || h.inside(i) == initializer):
		return initializer
	case k == lexer.LBrace && before == lexer.Ident:
		return structBody
	case k == lexer.LBrace:
		return block
	case hasHeader(before):
		return header
	case before == lexer.Ident:
		return arguments
	case before != lexer.Sizeof && h.kind(i+1).IsSpecifier():
		return cast
	}
	return group
}

// beforeRepeat shortens a list or a sum. To a parser "a + b +" is as good as "a +", so the link of
// the operator at i skips back over the one before it.
func (h *history) beforeRepeat(i int) int {
	comma := h.kind(i) == lexer.Comma
	colons := 0 // that still want their '?'
	for j := i - 1; j > h.openAt(i) && colons >= 0; j = h.before(j) {
		switch k := h.kind(j); {
		case comma && k == lexer.Comma && colons == 0, !comma && isBinary(k) && h.endsOperand(j-1):
			return int(h.marks[j].link)
		case k == lexer.Semicolon, !comma && (k == lexer.Colon || k.Precedence() > 0 && !isBinary(k)):
			return i - 1
		case k == lexer.Colon:
			colons++
		case k == lexer.Question:
			colons--
		}
	}
	return i - 1
}

// repeatsWord reports whether the token at i is the third string or specifier in a row.
func (h *history) repeatsWord(i int) bool {
	return h.is(i-2, lexer.String, lexer.String, lexer.String) ||
		h.kind(i).IsSpecifier() && h.kind(i-1).IsSpecifier() && h.kind(i-2).IsSpecifier()
}

// beforeSuffix is beforeRepeat for a chain such as a.b[1]++, where the suffix at i follows another.
func (h *history) beforeSuffix(i int) int {
	switch last := h.kind(i - 1); {
	case last == lexer.RBracket || last == lexer.Inc || last == lexer.Dec:
		return h.before(i - 1)
	case h.kind(i-2) == lexer.Dot || h.kind(i-2) == lexer.Arrow:
		return h.before(i - 2)
	}
	return i - 1
}

// depthAfter counts brackets, statements with a body, and operators that group to the right.
func (h *history) depthAfter(i int, m mark) int16 {
	depthAt := func(j int) int16 {
		if j < 0 {
			return 0
		}
		return h.marks[j].depth
	}
	switch k := h.kind(i); {
	case isCloser(k) && m.role == cast:
		return depthAt(int(m.open))
	case isCloser(k):
		return max(depthAt(int(m.open))-1, 0)
	case k == lexer.Semicolon:
		j := int(m.link)
		for j > int(m.open) && !hasBody(h.kind(j)) && h.kind(j) != lexer.Semicolon {
			j = h.before(j)
		}
		return depthAt(j)
	case isOpener(k), hasBody(k), k.IsAssignment(), k == lexer.Question, k == lexer.Sizeof,
		isPrefix(k) && !h.endsOperand(i-1):
		return depthAt(int(m.link)) + 1
	}
	return depthAt(int(m.link))
}

func isPrefix(k lexer.Kind) bool {
	return lexer.Inc <= k && k <= lexer.Tilde || k == lexer.Plus || k == lexer.Minus || k == lexer.Star || k == lexer.And
}

// context appends the tokens before index i that still matter. They leave a parser in the same
// position as all the tokens before i do.
func (h *history) context(tokens []lexer.Token, i int) []lexer.Token {
	start := len(tokens)
	for j := int32(i - 1); j >= 0; j = h.marks[j].link {
		tokens = append(tokens, h.tokens[j])
	}
	slices.Reverse(tokens[start:])
	return tokens
}
