package recovery

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"example.com/minic/errors"
	"example.com/minic/internal/text/display"
	"example.com/minic/parser/internal/recovery/reading"
	"example.com/minic/parser/internal/recovery/repair"
	"example.com/minic/parser/internal/recovery/site"
)

// A Choice is the working for one error.
type Choice struct {
	Offset     int32 // of the token that the parser refused
	Found      string
	Failed     int         // how many repairs got no further than that token
	Candidates []Candidate // the others, the winner first
}

// A Candidate is one repair, described for people.
type Candidate struct {
	Offset      int32
	Strategy    errors.Strategy
	Edit, Rules string
	Cost, Score int // the score is -1 if it has none
	Reach       string
	Verdict     string
}

func choiceOf(s *site.Site, p plan) Choice {
	c := Choice{Offset: s.Token(s.Stop()).Start, Found: s.Quoted(s.Stop()), Failed: len(withOutcome(p.attempts, fails))}
	ranked := withOutcome(p.attempts, mends)
	slices.SortStableFunc(ranked, func(a, b attempt) int { return cmp.Compare(a.score, b.score) })
	others := slices.Concat(ranked, withOutcome(p.attempts, helps))

	chosen := p.repairs[0]
	at := slices.IndexFunc(others, func(a attempt) bool {
		return a.From == chosen.From && a.To == chosen.To && a.Cost == chosen.Cost && slices.Equal(a.With, chosen.With)
	})
	if at < 0 {
		first := candidateOf(s, chosen)
		if first.Verdict = "chosen: it is recognized, so nothing else is tried"; len(chosen.Rules) == 0 {
			first.Verdict = "chosen: no repair is good enough"
		}
		c.Candidates = append(c.Candidates, first)
	} else {
		winner := others[at]
		others = slices.Insert(slices.Delete(others, at, at+1), 0, winner)
	}
	for i, a := range others {
		row := candidateOf(s, *a.Repair)
		if row.Reach = reachOf(s, a); a.outcome == mends {
			row.Score = a.score
		}
		if row.Verdict = verdictOf(s, a, others[0]); i == 0 && at >= 0 {
			row.Score, row.Verdict = p.score, chosenVerdict(p)
		}
		c.Candidates = append(c.Candidates, row)
	}
	return c
}

func candidateOf(s *site.Site, rep repair.Repair) Candidate {
	offset := s.Token(rep.From).Start
	if rep.From == rep.To && len(rep.With) > 0 {
		offset = rep.With[0].Start
	}
	return Candidate{Offset: offset, Strategy: rep.Strategy, Edit: summary(s, rep), Rules: strings.Join(rep.Rules, ", "), Cost: rep.Cost, Score: -1}
}

func reachOf(s *site.Site, a attempt) string {
	if a.reach >= max(a.To, s.Stop())+site.Horizon {
		return "all the way"
	}
	return "to " + s.Source.Position(s.Token(a.reach).Start).String()
}

func chosenVerdict(p plan) string {
	verdict := "chosen"
	if more := len(p.repairs) - 1; more > 0 {
		verdict += ", with " + display.Count(more, "more repair")
	}
	if len(p.diagnostics) == 0 {
		return verdict
	}
	return verdict + ": " + map[errors.Confidence]string{errors.Sure: "sure", errors.Guess: "a guess", errors.NoFix: "no fix"}[p.diagnostics[0].Confidence()]
}

func verdictOf(s *site.Site, a, winner attempt) string {
	switch {
	case a.outcome == helps:
		return "stops again in the statement"
	case winner.outcome == mends && reading.Same(s, a.reading, winner.reading):
		return "the same tree"
	case a.reading.Oddity != "":
		return fmt.Sprintf("+%d: %s", oddReading, a.reading.Oddity)
	}
	return "another tree"
}
