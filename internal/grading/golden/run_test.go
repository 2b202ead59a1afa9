//go:build unix

package golden

import (
	"testing"
	"time"

	"example.com/minic/internal/grading/submission"
)

func TestATimeOutIsTriedAgain(t *testing.T) {
	p := &pace{Runner: Runner{Command: &submission.Command{Line: "true", Timeout: time.Hour}}}
	results := []Result{{Test: Test{smallest(Verdict, true)[0], Verdict}, Failure: "timed out", TimedOut: true}}
	if err := p.secondTries(t.Context(), results); err != nil || results[0].Failure != "" {
		t.Errorf("%+v, %v", results[0], err)
	}
}

func TestHangsShortenOnlyFirstTries(t *testing.T) {
	p := &pace{Runner: Runner{Command: &submission.Command{Timeout: time.Minute}}}
	p.record(Result{Time: 100 * time.Millisecond})
	for hangs := range hangsBeforeHaste + 1 {
		want := time.Minute
		if hangs == hangsBeforeHaste {
			want = 2 * time.Second
		}
		if r, _ := p.runnerFor(Verdict); r.Command.Timeout != want || p.Command.Timeout != time.Minute {
			t.Errorf("after %d hangs the limits are %s and %s", hangs, r.Command.Timeout, p.Command.Timeout)
		}
		p.record(Result{TimedOut: true})
	}
}
