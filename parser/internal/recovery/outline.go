package recovery

import "example.com/minic/lexer"

// Questions about the shape of the program so far. Each takes an index no later than the stop.

// openAt returns the innermost bracket that is open just before index i, or -1.
func (h *history) openAt(i int) int {
	if i == 0 {
		return -1
	}
	switch k, open := h.tokens[i-1].Kind, int(h.marks[i-1].open); {
	case isOpener(k):
		return i - 1
	case isCloser(k) && open >= 0:
		return int(h.marks[open].open)
	default:
		return open
	}
}

// roleOf returns the role of the bracket at an index; -1 is the top level.
func (h *history) roleOf(bracket int) role {
	if bracket < 0 {
		return topLevel
	}
	return h.marks[bracket].role
}

// inside returns the role of the innermost bracket around index i.
func (h *history) inside(i int) role { return h.roleOf(h.openAt(i)) }

// inHeader reports whether index i is anywhere in the parentheses of an if, a loop or a switch.
func (h *history) inHeader(i int) bool {
	open := h.outermost(i)
	return open < i && h.roleOf(open) == header
}

// inForHeader reports whether index i is directly between the parentheses of a for.
func (h *history) inForHeader(i int) bool {
	return h.inside(i) == header && h.kind(h.openAt(i)-1) == lexer.For
}

func (h *history) endsOperand(i int) bool { return i >= 0 && h.marks[i].operand }

// before returns the last token that matters before the one at i, and steps over a bracketed group.
func (h *history) before(i int) int {
	if m := h.marks[i]; isCloser(h.tokens[i].Kind) && m.open >= 0 {
		i = int(m.open)
	}
	return int(h.marks[i].link)
}

// afterStatement reports whether a statement or a declaration ends just before index i.
func (h *history) afterStatement(i int) bool {
	switch h.kind(i - 1) {
	case lexer.Semicolon, lexer.Error:
		return h.inside(i).holdsItems()
	case lexer.RBrace:
		return h.marks[i-1].role == block
	}
	return false
}

// betweenItems reports whether a new item of a block or of the file could start at index i.
func (h *history) betweenItems(i int) bool {
	return h.afterStatement(i) && !h.awaitsWhile(i) || h.openAt(i) == i-1 && h.inside(i).holdsItems()
}

// startsItem is betweenItems for the token that really is there.
func (h *history) startsItem(i int) bool {
	return h.kind(i) != lexer.Else && h.betweenItems(i)
}

// awaitsWhile reports whether the current item has a do whose while is still to come.
func (h *history) awaitsWhile(i int) bool {
	waiting := 0
	for j := i - 1; j > h.openAt(i) && waiting <= 0; j = h.before(j) {
		if k := h.kind(j); k == lexer.Do {
			waiting++
		} else if k == lexer.While && h.marks[j].link == int32(j-1) && h.afterStatement(j) {
			waiting--
		}
	}
	return waiting > 0
}

// outermost climbs from index i out of the parentheses, square brackets and initializers around it.
func (h *history) outermost(i int) int {
	for !h.inside(i).holdsItems() {
		i = h.openAt(i)
	}
	return i
}

// itemStart returns where the item of a block, a struct or the file that holds index i starts.
func (h *history) itemStart(i int) int {
	if i = h.outermost(i); h.startsItem(i) || h.openAt(i) == i-1 {
		return i
	}
	return h.itemBefore(i)
}

// statementStart is itemStart for the innermost statement, such as the body of an if.
func (h *history) statementStart(i int) int {
	if h.inside(i).holdsItems() && h.startsStatement(i) {
		return i
	}
	return int(h.marks[i-1].start)
}

func (h *history) startsStatement(i int) bool {
	before := h.kind(i - 1)
	return before == lexer.Else || before == lexer.Do || before == lexer.RParen && h.marks[i-1].role == header ||
		h.afterStatement(i) && h.kind(i) == lexer.Else || h.betweenItems(i)
}

// brokenStatement returns where the statement with the error starts. An error right after the
// ')' of a header may be the header's, as in if (a) && (b).
func (h *history) brokenStatement() int {
	if last := h.stop() - 1; h.kind(last) == lexer.RParen && h.roleOf(last) == header {
		return h.statementStart(last)
	}
	return h.statementStart(h.stop())
}

// itemBefore returns the first token of the item that holds the token before index i.
func (h *history) itemBefore(i int) int {
	first := i - 1
	for h.before(first) != h.openAt(i) {
		first = h.before(first)
	}
	if isCloser(h.kind(first)) {
		return int(h.marks[first].open)
	}
	return first
}

// declarationStart returns where the top-level declaration that holds index i starts.
func (h *history) declarationStart(i int) int {
	for h.openAt(i) >= 0 {
		i = h.openAt(i)
	}
	return h.itemStart(i)
}

// inDeclaration reports whether index i is in a declaration, outside any of its brackets.
func (h *history) inDeclaration(i int) bool {
	if h.inForHeader(i) {
		j := i - 1
		for j > h.openAt(i) && h.kind(j) != lexer.Semicolon {
			j = h.before(j)
		}
		return h.kind(j) == lexer.LParen && j+1 < i && h.kind(j+1).IsSpecifier()
	}
	start := h.statementStart(i)
	return h.inside(i).holdsItems() && start < i && h.kind(start).IsSpecifier()
}

// endsBatch reports whether the tokens before index i can be let go. An error in a function may
// be mended in the declaration before it, but not if it has a sound header.
func (h *history) endsBatch(i int) bool {
	return h.openAt(i) < 0 && h.startsItem(i) && (h.startsFunction(i) || i > mostKept)
}
