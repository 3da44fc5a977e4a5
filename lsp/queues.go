package lsp

import "sync"

// maxBigMessages bounds the memory of those that wait. Past it, reading waits too.
const maxBigMessages = 4

// queues keep each document's messages in order while a big one is handled, so
// that those of other documents can pass. A queue lasts until it is empty.
type queues struct {
	big chan struct{} // one item for each big message

	mu    sync.Mutex
	byURI map[string][]func() // the first is under way
}

func newQueues() *queues {
	return &queues{big: make(chan struct{}, maxBigMessages), byURI: map[string][]func(){}}
}

func (q *queues) isEmpty() bool {
	q.mu.Lock()
	defer q.mu.Unlock()
	return len(q.byURI) == 0
}

func (q *queues) has(uri string) bool {
	q.mu.Lock()
	defer q.mu.Unlock()
	return q.byURI[uri] != nil
}

func (q *queues) add(uri string, big bool, handle func()) {
	task := handle
	if big {
		q.big <- struct{}{}
		task = func() {
			handle()
			<-q.big
		}
	}
	q.mu.Lock()
	defer q.mu.Unlock()
	if q.byURI[uri] = append(q.byURI[uri], task); len(q.byURI[uri]) == 1 {
		go q.drain(uri, task)
	}
}

func (q *queues) drain(uri string, task func()) {
	for ; task != nil; task = q.next(uri) {
		task()
	}
}

func (q *queues) next(uri string) func() {
	q.mu.Lock()
	defer q.mu.Unlock()
	queue := q.byURI[uri]
	if len(queue) == 1 {
		delete(q.byURI, uri)
		return nil
	}
	queue[0], q.byURI[uri] = nil, queue[1:]
	return queue[1]
}
