package report

import (
	"bufio"
	"fmt"
	"strconv"
	"strings"

	"example.com/minic/internal/grammar/cfg"
	"example.com/minic/internal/grammar/lr"
	"example.com/minic/internal/text/table"
)

type lookaheadsJSON struct {
	itemsJSON
	Why []propagationJSON `json:"why"`
}

type propagationJSON struct {
	State  lr.StateID `json:"state"`
	Item   string     `json:"item"`
	To     []string   `json:"propagates_to"`
	Passes [][]string `json:"passes"` // the first is the spontaneous lookaheads
}

// Lookaheads shows how the kernel items of an LALR automaton get their lookaheads, pass by pass.
func Lookaheads(g *cfg.Grammar) (*Document, error) {
	const maxStates = 1000
	t, err := lrTable(&lr.Tables{Grammar: g}, lr.MethodLALR)
	if err != nil {
		return nil, err
	} else if len(t.States) > maxStates {
		return nil, fmt.Errorf("the passes are shown for at most %d states, and there are %d", maxStates, len(t.States))
	}
	w := lr.Propagate(t.Automaton)
	itemOf := func(k lr.KernelItem) string { return t.States[k.State].Items[k.Index].String(g) }
	header := []string{"state", "kernel item", "start"}
	for pass := 1; pass < len(w.Passes); pass++ {
		header = append(header, "pass "+strconv.Itoa(pass))
	}
	var why []propagationJSON
	var edges, passes [][]string
	for i, k := range w.Items {
		p := propagationJSON{State: k.State, Item: itemOf(k), To: []string{}}
		for _, to := range w.To[i] {
			p.To = append(p.To, fmt.Sprintf("I%d: %s", w.Items[to].State, itemOf(w.Items[to])))
			edges = append(edges, []string{fmt.Sprintf("I%d: %s", k.State, p.Item), p.To[len(p.To)-1]})
		}
		row := []string{"I" + strconv.Itoa(int(k.State)), p.Item}
		for _, pass := range w.Passes {
			p.Passes, row = append(p.Passes, members(g, pass[i])), append(row, strings.Join(members(g, pass[i]), " "))
		}
		why, passes = append(why, p), append(passes, row)
	}
	out := &Document{JSON: JSONOf(func() lookaheadsJSON { return lookaheadsJSON{itemsDocument(t), why} })}
	out.Dot = func(w *bufio.Writer) { drawAutomaton(w, t) }
	out.ShowSecondary(table.Of([]string{"lookaheads propagate from", "to"}, edges))
	out.Show(table.Of(header, passes))
	out.Say("The start has the lookaheads that are generated spontaneously. Each pass reads the column before it, and one more would change nothing.")
	return out, nil
}
