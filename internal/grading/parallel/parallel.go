// Package parallel spreads work over the cores without letting that show in the output.
package parallel

import "iter"

// Map yields work(input) for each input, in the order of the inputs. Up to workers calls run at
// once, and only a few results wait, so memory stays small.
func Map[In, Out any](inputs []In, workers int, work func(In) Out) iter.Seq[Out] {
	return func(yield func(Out) bool) {
		var waiting []chan Out
		running := make(chan struct{}, workers)
		for next := 0; next < len(inputs) || len(waiting) > 0; waiting = waiting[1:] {
			for ; next < len(inputs) && len(waiting) < 8*workers; next++ {
				input, result := inputs[next], make(chan Out, 1)
				waiting = append(waiting, result)
				running <- struct{}{}
				go func() {
					result <- work(input)
					<-running
				}()
			}
			if !yield(<-waiting[0]) {
				return
			}
		}
	}
}
