package slr

import (
	"fmt"

	"example.com/minic/lexer"
)

// Trace is Parser.run with no tree and every move shown. The states and the rules have the numbers
// that `minic grammar table` gives them.
func Trace(tokens []lexer.Token, watch func(stack []string, pos int, action string)) {
	states, stack := []state{0}, []string{"0"}
	push := func(symbol string, s state) {
		states, stack = append(states, s), append(stack, fmt.Sprintf("%s %d", symbol, stateNumbers[s]))
	}
	for pos := 0; ; {
		switch action := strict.action(states[len(states)-1], tokens[pos].Kind); {
		case action.isShift():
			watch(stack, pos, fmt.Sprintf("shift %d", stateNumbers[action.state()]))
			push(tokens[pos].Kind.String(), action.state())
			pos++
		case action.isReduce():
			rule, text := strict.rules[action.rule()], ruleTexts[action.rule()]
			watch(stack, pos, fmt.Sprintf("reduce %d: %s → %s", action.rule(), text.head, text.body))
			base := len(states) - int(rule.length)
			states, stack = states[:base], stack[:base]
			push(text.head, longWay.goTo(states[base-1], rule.head))
		case action == accept:
			watch(stack, pos, "accept")
			return
		default:
			watch(stack, pos, "stop")
			return
		}
	}
}
