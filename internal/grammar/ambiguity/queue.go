package ambiguity

// A queue hands out its cheapest entry first, and among equals the oldest. Costs are small whole
// numbers here, so a list for each cost does the job of a heap.
type queue[T any] struct {
	byCost   map[int][]T
	cheapest int
}

func (q *queue[T]) isEmpty() bool { return len(q.byCost) == 0 }

func (q *queue[T]) add(value T, cost int) {
	if q.isEmpty() {
		q.byCost, q.cheapest = map[int][]T{}, cost
	}
	q.byCost[cost], q.cheapest = append(q.byCost[cost], value), min(q.cheapest, cost)
}

func (q *queue[T]) take() (value T, cost int) {
	for q.byCost[q.cheapest] == nil {
		q.cheapest++
	}
	list := q.byCost[q.cheapest]
	if q.byCost[q.cheapest] = list[1:]; len(list) == 1 {
		delete(q.byCost, q.cheapest)
	}
	return list[0], q.cheapest
}
