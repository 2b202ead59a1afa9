package ambiguity

// A bucketQueue is a priority queue that gives its cheapest entry first, and among equals the oldest.
// Costs are small whole numbers here, so a list for each cost does the job of a heap.
type bucketQueue[T any] struct {
	buckets  map[int][]T
	cheapest int
}

func (q *bucketQueue[T]) isEmpty() bool { return len(q.buckets) == 0 }

func (q *bucketQueue[T]) add(value T, cost int) {
	if q.isEmpty() {
		q.buckets, q.cheapest = map[int][]T{}, cost
	}
	q.buckets[cost], q.cheapest = append(q.buckets[cost], value), min(q.cheapest, cost)
}

func (q *bucketQueue[T]) take() (value T, cost int) {
	for q.buckets[q.cheapest] == nil {
		q.cheapest++
	}
	list := q.buckets[q.cheapest]
	if q.buckets[q.cheapest] = list[1:]; len(list) == 1 {
		delete(q.buckets, q.cheapest)
	}
	return list[0], q.cheapest
}
