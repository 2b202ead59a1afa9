package report

import (
	"slices"
	"strconv"

	"example.com/minic/internal/grammar/cfg"
	"example.com/minic/internal/grammar/glr"
	"example.com/minic/internal/grammar/lr"
	"example.com/minic/internal/text/table"
)

type handlesJSON struct {
	Sentential bool         `json:"right_sentential"`
	Handles    []handleJSON `json:"handles"`
	Viable     bool         `json:"viable"` // the whole input is a viable prefix
	Prefixes   []prefixJSON `json:"viable_prefixes"`
}

type handleJSON struct {
	Symbols []string `json:"symbols"`
	Start   int      `json:"start"` // from 1
	End     int      `json:"end"`   // the last symbol's place
	Rule    string   `json:"rule"`
}

type prefixJSON struct {
	Symbols []string   `json:"symbols"`
	State   lr.StateID `json:"state"`
}

// Handle gives the handle of a sentential form, and its viable prefixes with their LR(0) states.
func Handle(d cfg.Draft, form []cfg.Symbol) (*Document, error) {
	t, err := slrWithoutPrecedence(d)
	if err != nil {
		return nil, err
	}
	handles, err := glr.Handles(t, form)
	if err != nil {
		return nil, err
	}
	g, states := t.Grammar, glr.ViablePrefixes(t, form)
	doc := handlesJSON{Sentential: handles != nil || slices.Equal(form, []cfg.Symbol{g.Start}), Handles: []handleJSON{}, Viable: len(states) > len(form)}
	out := &Document{Failed: !doc.Sentential, JSON: JSONOf(func() handlesJSON { return doc })}
	switch {
	case len(handles) > 1:
		out.Say("The grammar is ambiguous, and this form has %d handles.", len(handles))
	case !doc.Sentential:
		out.Say("No rightmost derivation gives this form, so it has no handle.")
	case handles == nil:
		out.Say("This is the start symbol, which has no handle.")
	}
	for _, h := range handles {
		doc.Handles = append(doc.Handles, handleJSON{g.Names(form[h.From:h.To]), h.From + 1, h.To, g.RuleString(h.Rule)})
		place := map[int]string{0: "after symbol " + strconv.Itoa(h.To), 1: "symbol " + strconv.Itoa(h.To)}[h.To-h.From]
		if h.To == 0 {
			place = "at the start"
		} else if place == "" {
			place = "symbols " + strconv.Itoa(h.From+1) + "–" + strconv.Itoa(h.To)
		}
		reduced := slices.Concat(form[:h.From], []cfg.Symbol{g.Rules[h.Rule].Head}, form[h.To:])
		out.Say("The handle is %s (%s). Reducing by %s gives %s.", g.Sentence(form[h.From:h.To]), place, g.RuleString(h.Rule), g.Sentence(reduced))
	}
	var rows [][]string
	for n, state := range states {
		doc.Prefixes, rows = append(doc.Prefixes, prefixJSON{g.Names(form[:n]), state}), append(rows, []string{g.Sentence(form[:n]), strconv.Itoa(int(state))})
	}
	if out.Show(table.Of([]string{"viable prefix", "state"}, rows)); !doc.Viable {
		out.Say("%s is not a viable prefix.", g.Sentence(form[:len(states)]))
	}
	return out, nil
}
