package lsp

import (
	"context"
	"sync"
	"time"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"

	"github.com/lexls/lexls/lsp/internal/transport"
)

const (
	// maxHeavyJobs bounds the memory of answers being built, whatever a client asks.
	maxHeavyJobs = 4

	// quickJob is how long a job may keep a message waiting that comes after it has begun.
	quickJob = time.Millisecond
)

// A job is the slow part of a request. It runs without the session's lock, while
// later messages are handled, and should return soon after ctx ends.
type job func(ctx context.Context) (any, error)

// jobs tracks the jobs under way.
type jobs struct {
	hasInput   func() bool // the next message is waiting; fixed once serving starts
	unanswered sync.WaitGroup
	heavy      chan struct{} // one item for each heavy job that runs

	mu      sync.Mutex
	cancels map[jsonrpc2.ID]*context.CancelFunc
}

func newJobs() *jobs {
	return &jobs{heavy: make(chan struct{}, maxHeavyJobs), cancels: map[jsonrpc2.ID]*context.CancelFunc{}}
}

// inTurn makes work wait its turn if it is heavy: if it grows with a document.
// It must not scan, or a slow grammar would keep other documents waiting.
func (j *jobs) inTurn(ctx context.Context, isHeavy bool, work func() (any, error)) (any, error) {
	if !isHeavy {
		return work()
	}
	select {
	case <-ctx.Done():
		return nil, ctx.Err()
	case j.heavy <- struct{}{}:
		defer func() { <-j.heavy }()
		return work()
	}
}

// run does a job on the goroutine that reads messages, and has another take over the
// reading only if that is worth its cost, which is as much as the work of a key.
func (j *jobs) run(request context.Context, id jsonrpc2.ID, peer *peer, work job) (result any, err error) {
	// Not derived from the request's context, which jsonrpc2 may pool.
	ctx, cancel := context.WithCancel(peer.ctx)
	defer j.track(id, cancel)()

	if j.hasInput() {
		j.readOn(request)
	} else {
		handedOver := make(chan struct{})
		timer := time.AfterFunc(quickJob, func() {
			j.readOn(request)
			close(handedOver)
		})
		defer func() {
			if !timer.Stop() {
				<-handedOver
			}
		}()
	}
	if bug := peer.survive(func() { result, err = work(ctx) }); bug != nil {
		return nil, bug
	}
	if ctx.Err() != nil {
		return nil, jsonrpc2.NewError(protocol.CodeRequestCancelled, "the request was cancelled")
	}
	return result, err
}

// readOn lets later messages pass a request.
func (j *jobs) readOn(request context.Context) {
	answered := request.Done() // that context ends once the answer is written
	j.unanswered.Go(func() { <-answered })
	jsonrpc2.Async(request)
}

func (j *jobs) track(id jsonrpc2.ID, cancel context.CancelFunc) (forget func()) {
	j.mu.Lock()
	defer j.mu.Unlock()
	j.cancels[id] = &cancel
	return func() {
		cancel()
		j.mu.Lock()
		defer j.mu.Unlock()
		if j.cancels[id] == &cancel { // a client may have used the id twice
			delete(j.cancels, id)
		}
	}
}

func (j *jobs) cancel(match func(jsonrpc2.ID) bool) {
	j.mu.Lock()
	defer j.mu.Unlock()
	for id, cancel := range j.cancels {
		if match(id) {
			(*cancel)()
		}
	}
}

// finish waits for every answer. It cancels the jobs that outlast its patience,
// and waits as long again for those.
func (j *jobs) finish(patience time.Duration) {
	done := make(chan struct{})
	go func() {
		j.unanswered.Wait()
		close(done)
	}()
	for range 2 {
		select {
		case <-done:
			return
		case <-time.After(patience):
			j.cancel(func(jsonrpc2.ID) bool { return true })
		}
	}
}

// cancelRequest finds only jobs: any other request has had its answer.
func (j *jobs) cancelRequest(data []byte) error {
	var params struct {
		ID transport.ID `json:"id"`
	}
	if err := transport.Unmarshal(data, &params); err != nil {
		return err
	}
	j.cancel(func(id jsonrpc2.ID) bool { return id == params.ID.ID })
	return nil
}
