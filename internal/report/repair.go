package report

import (
	"strconv"
	"strings"

	"example.com/minic/internal/grammar/cfg"
	"example.com/minic/internal/grammar/repair"
	"example.com/minic/internal/text/display"
	"example.com/minic/internal/text/table"
)

type repairJSON struct {
	Distance  int        `json:"distance"`
	Sentences [][]string `json:"sentences"`
	More      bool       `json:"more"`
}

// Repair gives the sentences that are the fewest edits away from an input.
func Repair(g *cfg.Grammar, input []cfg.Symbol) (*Document, error) {
	c, err := repair.Nearest(g, input)
	if err != nil {
		return nil, err
	}
	doc := repairJSON{Distance: c.Distance, More: c.More}
	var rows [][]string
	for _, sentence := range c.Sentences {
		doc.Sentences = append(doc.Sentences, g.Names(sentence))
		rows = append(rows, []string{g.Sentence(sentence), editScript(g, input, sentence)})
	}
	out := &Document{Failed: c.Distance > 0, JSON: JSONOf(func() repairJSON { return doc })}
	if c.Distance == 0 {
		out.Say("The distance is 0: the input is a sentence.")
	} else {
		out.Say("The distance is %d: no sentence is fewer than %s away.", c.Distance, display.Count(c.Distance, "edit"))
	}
	if out.Show(table.Of([]string{"nearest sentence", "edits"}, rows)); c.More {
		out.Say("Those are the first %d; others are as near.", len(rows))
	}
	return out, nil
}

// editScript says how one string becomes another in the fewest edits, by the Wagner–Fischer table.
func editScript(g *cfg.Grammar, from, to []cfg.Symbol) string {
	cost := make([][]int32, len(from)+1) // between the ends from[i:] and to[j:]
	for i := len(from); i >= 0; i-- {
		cost[i] = make([]int32, len(to)+1)
		for j := len(to); j >= 0; j-- {
			switch {
			case i == len(from) || j == len(to):
				cost[i][j] = int32(len(from) - i + len(to) - j)
			case from[i] == to[j]:
				cost[i][j] = cost[i+1][j+1]
			default:
				cost[i][j] = 1 + min(cost[i+1][j], cost[i][j+1], cost[i+1][j+1])
			}
		}
	}
	var edits []string
	for i, j := 0, 0; cost[i][j] > 0; {
		switch place := " at " + strconv.Itoa(i+1); {
		case i < len(from) && j < len(to) && from[i] == to[j]:
			i, j = i+1, j+1
		case j < len(to) && cost[i][j+1] < cost[i][j]:
			edits, j = append(edits, editText(g, repair.Edit{Insert: to[j : j+1]}, cfg.None)+place), j+1
		case cost[i+1][j] < cost[i][j]:
			edits, i = append(edits, editText(g, repair.Edit{Delete: true}, from[i])+place), i+1
		default:
			edits, i, j = append(edits, editText(g, repair.Edit{Delete: true, Insert: to[j : j+1]}, from[i])+place), i+1, j+1
		}
	}
	return strings.Join(edits, ", ")
}

func editText(g *cfg.Grammar, e repair.Edit, at cfg.Symbol) string {
	switch {
	case !e.Delete:
		return "insert " + spaced(g, e.Insert)
	case e.Insert == nil:
		return "delete " + g.Name(at)
	}
	return "replace " + g.Name(at) + " by " + spaced(g, e.Insert)
}
