// Package slr is the table-driven SLR(1) parser.
//
// Start reading at Parser.run, the shift-reduce loop. Its tables, in tables_gen.go, are generated
// from spec/minic.grammar by cmd/slrgen. The actions_*.go files build the tree; the generator
// reads the rule above each action, and fails unless rules and actions match one to one.
//
// There is no recovery here. The parser stops at the first token that cannot continue a program
// and says which one that was; package recovery mends the tokens and asks again.
package slr

import (
	"example.com/minic/ast"
	"example.com/minic/lexer"
	"example.com/minic/parser/internal/arena"
	"example.com/minic/parser/internal/recovery"
)

// Parser is the SLR [recovery.Parser]. Its zero value is ready to use.
type Parser struct {
	stack    []symbol
	mistakes []recovery.Mistake
}

// A symbol is one entry of the parse stack. Its node, if it has one, waits on a stack of the arena.
type symbol struct {
	state state
	first int32 // the index of its first token
	count int32 // if it is a list, the number of its members
}

// Parse builds the tree of tokens in nodes.
func (p *Parser) Parse(tokens []lexer.Token, nodes *arena.Arena) ([]ast.Decl, int) {
	decls := nodes.Decls.Mark()
	reach := p.run(&strict, tokens, &builder{Arena: nodes, tokens: tokens})
	return nodes.Decls.Since(decls), reach
}

// Reach says how many of the tokens can begin a program.
func (p *Parser) Reach(_ string, tokens []lexer.Token) int { return p.run(&strict, tokens, nil) }

// Mistakes is Reach with the error productions switched on.
func (p *Parser) Mistakes(_ string, tokens []lexer.Token) ([]recovery.Mistake, int) {
	p.mistakes = nil
	reach := p.run(&lenient, tokens, nil)
	return p.mistakes, reach
}

// run is the LR parsing algorithm. It builds a tree if b is not nil, and returns how many tokens
// it took.
func (p *Parser) run(t *table, tokens []lexer.Token, b *builder) int {
	p.stack = append(p.stack[:0], symbol{state: t.states[0]})
	stack, top := p.stack, t.states[0]
	for pos, next := range tokens {
		action := t.action(top, next.Kind)
		for ; action.isReduce(); action = t.action(top, next.Kind) {
			rule := &t.rules[action.rule()]
			base := len(stack) - int(rule.length)
			if rule.length == 0 {
				stack = append(stack, symbol{first: int32(pos)})
			}
			if rule.builds && b != nil {
				b.pos = pos
				b.reduce(action.rule(), stack[base:])
			} else if rule.isMistake {
				p.mistakes = append(p.mistakes, recovery.Mistake{Code: mistakeCodes[action.rule()], From: int(stack[base].first), To: pos})
			}
			// The head takes the place of the body's first symbol, and so starts where that did.
			top = t.goTo(stack[base-1].state, rule.head)
			stack = stack[:base+1]
			stack[base].state = top
		}
		if !action.isShift() {
			if p.stack = stack; action == accept {
				return pos + 1
			}
			return pos
		}
		top = t.shift(action)
		stack = append(stack, symbol{state: top, first: int32(pos)})
	}
	return len(tokens)
}
