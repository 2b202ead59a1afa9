package slr

import (
	"fmt"

	"example.com/minic/lexer"
)

// Trace is Parser.run with no tree and every move shown. The states and the rules have the numbers
// that `minic grammar table` gives them.
func Trace(tokens []lexer.Token, watch func(stack []string, pos int, action string)) {
	states, stack := []int{0}, []string{"0"}
	push := func(symbol string, s int) {
		states, stack = append(states, s), append(stack, fmt.Sprintf("%s %d", symbol, stateNumbers[s]))
	}
	for pos := 0; ; {
		switch action := strict.action(strict.states[states[len(states)-1]], tokens[pos].Kind); {
		case action.isShift():
			watch(stack, pos, fmt.Sprintf("shift %d", stateNumbers[action]))
			push(tokens[pos].Kind.String(), int(action))
			pos++
		case action.isReduce():
			rule, text := strict.rules[action.rule()], ruleTexts[action.rule()]
			watch(stack, pos, fmt.Sprintf("reduce %d: %s → %s", action.rule(), text.head, text.body))
			base := len(states) - int(rule.length)
			states, stack = states[:base], stack[:base]
			push(text.head, longGotos[longGotoRows[states[base-1]]+int(rule.head)])
		case action == accept:
			watch(stack, pos, "accept")
			return
		default:
			watch(stack, pos, "stop")
			return
		}
	}
}
