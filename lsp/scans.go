package lsp

import (
	"context"
	"errors"
	"sync"
	"time"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"

	"github.com/lexls/lexls/incremental"
)

// An allowance is a time that grows with the size of a text.
type allowance struct{ least, perMegabyte time.Duration }

func (a allowance) of(bytes int) time.Duration {
	return a.least + a.perMegabyte/1000*time.Duration(bytes/1000)
}

// A lane is the scans of one document with one lexer. The lock of [scans] guards it.
type lane struct {
	doc *document
	// Scans of texts that have since changed take turns: the short ones, and the long ones.
	near, far chan struct{}

	latest  *incremental.Draft
	retired bool  // its document is closed, or has another lexer
	ended   error // why no scan may run any more
}

// A version is a document's text at one time.
type version struct {
	*incremental.Draft
	lane *lane
}

func newVersion(doc *document, text *incremental.Draft) version {
	return version{text, &lane{doc: doc, near: make(chan struct{}, 1), far: make(chan struct{}, 1), latest: text}}
}

// Why a scan may end early, beside the client's cancelling it.
var (
	errOutdated = errors.New("the text has changed")
	errTooSlow  = errors.New("the grammar is too slow")
	errRetired  = jsonrpc2.NewError(jsonrpc2.Code(protocol.LSPErrorCodesContentModified),
		"the document was closed, or got another grammar, before its scan had come that far")
)

// A need says which tokens a scan is for.
type need struct {
	upTo  int
	peeks bool // the start of the last one will do
	from  int  // if it peeks, those that end before this are not needed
}

func (v version) everything() need { return need{upTo: v.Snapshot().Len()} }

// A scan is one wait for tokens.
type scan struct {
	of     version
	yields bool // to an edit
	cancel context.CancelCauseFunc
	spent  time.Duration
	grace  *time.Timer
}

// scans watches over all that are under way, and ends those that take too long.
type scans struct {
	pace   *pace
	limits *limits
	used   func() time.Duration // of the processors, by the whole process

	mu      sync.Mutex
	running map[*scan]bool
	leaving bool // the client has left
}

func newScans(pace *pace, limits *limits) *scans {
	return &scans{pace: pace, limits: limits, used: processTime, running: map[*scan]bool{}}
}

// then returns a job that answers from the tokens, or with null if the grammar proves too slow.
func (s *scans) then(v version, n need, answer func(context.Context, *incremental.Snapshot) (any, error)) job {
	return func(ctx context.Context) (any, error) {
		text, err := s.await(ctx, v, n)
		if err == errTooSlow {
			return nil, nil
		} else if err != nil {
			return nil, err
		}
		return answer(ctx, text)
	}
}

// await gives a request the text as it was when asked. A client that types on and
// cancels nothing gets its old answers one by one, which leaves processors for the new ones.
func (s *scans) await(ctx context.Context, v version, n need) (*incremental.Snapshot, error) {
	text, err := s.run(ctx, v, n, true)
	if err != errOutdated {
		return text, err
	}
	turn := v.lane.near
	if n.upTo-v.Snapshot().Total().Bytes > s.limits.farScan {
		turn = v.lane.far
	}
	select {
	case <-ctx.Done():
		return nil, ctx.Err()
	case turn <- struct{}{}:
		defer func() { <-turn }()
		return s.run(ctx, v, n, false)
	}
}

// finish scans the rest of a text, unless that changes meanwhile.
func (s *scans) finish(ctx context.Context, v version) (*incremental.Snapshot, error) {
	return s.run(ctx, v, v.everything(), true)
}

func (s *scans) run(ctx context.Context, v version, n need, yields bool) (*incremental.Snapshot, error) {
	ctx, cancel := context.WithCancelCause(ctx)
	defer cancel(nil)
	this := &scan{of: v, yields: yields, cancel: cancel}
	s.locked(func() {
		s.running[this] = true
		s.review(this)
	})
	defer s.locked(func() {
		if delete(s.running, this); this.grace != nil {
			this.grace.Stop()
		}
	})
	if n.peeks {
		return v.Screen(ctx, n.from, n.upTo)
	}
	return v.Scan(ctx, n.upTo)
}

func (s *scans) locked(f func()) {
	s.mu.Lock()
	defer s.mu.Unlock()
	f()
}

// review ends a scan that is no longer wanted, or gives it a last while.
func (s *scans) review(this *scan) {
	switch l := this.of.lane; {
	case l.ended != nil:
		this.cancel(l.ended)
	case this.yields && (l.latest != this.of.Draft || l.retired):
		this.cancel(errOutdated)
	case (l.retired || s.leaving) && this.grace == nil:
		s.grant(this, s.pace.grace.of(this.of.Snapshot().Len()))
	}
}

// grant ends a scan's lane after a last while, which lasts longer if a busy machine withholds the processor.
func (s *scans) grant(this *scan, grace time.Duration) {
	until := s.used() + grace
	this.grace = time.AfterFunc(grace, func() {
		s.update(func() {
			if left := until - s.used(); left <= 0 {
				this.of.lane.ended = errRetired
			} else if s.running[this] {
				this.grace.Reset(max(left, time.Millisecond))
			}
		})
	})
}

// update changes what scans depend on, and reviews them.
func (s *scans) update(change func()) {
	s.locked(func() {
		change()
		for this := range s.running {
			s.review(this)
		}
	})
}

// edited returns the version that follows v.
func (s *scans) edited(v version, text *incremental.Draft) version {
	s.update(func() { v.lane.latest = text })
	return version{text, v.lane}
}

func (s *scans) retire(l *lane)           { s.update(func() { l.retired = true }) }
func (s *scans) end(l *lane, cause error) { s.update(func() { l.ended = cause }) }
func (s *scans) leave()                   { s.update(func() { s.leaving = true }) }

// meter holds scans to their budget until the server ends, and tells of each lane that exceeds it.
//
// The budget is in time, since one step of a hostile grammar can cost a million
// ordinary ones. It is the processor's time, so that a busy machine does no harm.
func (s *scans) meter(peer *peer, exceeded func(*lane, time.Duration)) {
	for used := s.used(); peer.sleep(s.pace.poll); {
		before := used
		used = s.used()
		for l, budget := range s.charge(used - before) {
			peer.survive(func() { exceeded(l, budget) })
			s.end(l, errTooSlow)
		}
	}
}

// charge shares out the time of one period among the lanes that are scanning. It
// returns those that are over their budget.
func (s *scans) charge(used time.Duration) map[*lane]time.Duration {
	s.mu.Lock()
	defer s.mu.Unlock()
	if len(s.running) == 0 {
		return nil
	}
	busy, over := map[*lane]bool{}, map[*lane]time.Duration{}
	for this := range s.running {
		busy[this.of.lane] = true
	}
	for this := range s.running {
		this.spent += min(used/time.Duration(len(busy)), s.pace.poll)
		if budget := s.pace.budget.of(this.of.Snapshot().Len()); this.spent > budget && this.of.lane.ended == nil {
			over[this.of.lane] = budget
		}
	}
	return over
}
