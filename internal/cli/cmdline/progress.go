package cmdline

import (
	"fmt"
	"os"
	"strings"
	"sync/atomic"
	"time"

	"example.com/minic/internal/text/display"
)

// Progress shows how far a long job has got: as a bar on a terminal, and elsewhere as a line now and
// then. A short job shows nothing. Call update with the count so far, and finish at the end.
func (s *Stream) Progress(label string, total int) (update func(done int), finish func()) {
	const barWidth = 24
	redraws, interval := s.IsTerminal() && os.Getenv("TERM") != "dumb", 10*time.Second
	if redraws {
		interval = 200 * time.Millisecond
	}
	label = display.Shorten(display.Safe(label), 40)

	var done atomic.Int64
	stop, stopped := make(chan struct{}), make(chan struct{})
	go func() {
		defer close(stopped)
		ticker, wipe := time.NewTicker(interval), ""
		defer ticker.Stop()
		for {
			select {
			case <-stop:
				fmt.Fprint(s, wipe)
				return
			case <-ticker.C:
			}
			if n := int(done.Load()); redraws {
				wipe = "\r\x1b[K"
				fmt.Fprintf(s, "%s[%-*s] %d/%d %s", wipe, barWidth, strings.Repeat("=", barWidth*n/total), n, total, label)
			} else {
				fmt.Fprintf(s, "minic: %d of %d %s\n", n, total, label)
			}
		}
	}()
	return func(n int) { done.Store(int64(n)) }, func() { close(stop); <-stopped }
}
