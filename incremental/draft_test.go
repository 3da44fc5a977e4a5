package incremental

import (
	"context"
	"errors"
	"fmt"
	"math/rand"
	"runtime"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/lexls/lexls/internal/compile/testgrammar"
	"github.com/lexls/lexls/internal/store/chunksize"
	"github.com/lexls/lexls/lexer"
)

// A version is a draft, and what a fresh scan makes of its text.
type version struct {
	draft *Draft
	want  fresh
}

func openDraft(t testing.TB, lx *lexer.Lexer, text []byte) *Draft {
	t.Helper()
	d, err := Open(lx, text)
	if err != nil {
		t.Fatal(err)
	}
	return d
}

func editDraft(t testing.TB, d *Draft, start, end int, replacement string) *Draft {
	t.Helper()
	d, err := d.Edit(start, end, []byte(replacement))
	if err != nil {
		t.Fatal(err)
	}
	return d
}

func scanTo(t testing.TB, d *Draft, to int) *Snapshot {
	t.Helper()
	s, err := d.Scan(t.Context(), to)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

// checkStart holds a snapshot to the first tokens of a fresh scan, at least up to an offset.
func (f *fresh) checkStart(t testing.TB, s *Snapshot, to int, peeked bool) {
	t.Helper()
	tokens, total := slices.Collect(s.Tokens(0, len(f.text))), s.Total()
	if total.Bytes < min(to, len(f.text)) || total.Tokens != len(tokens) || len(tokens) > len(f.records) {
		t.Errorf("asked for %d bytes of %.500q, and got %d tokens that count as %+v", to, f.text, len(tokens), total)
		return
	}
	for i, got := range tokens {
		want := f.token(i, 0)
		if peeked && i == len(tokens)-1 && got.Start == want.Start && got.End <= want.End && got.Kind == want.Kind && got.Class == want.Class {
			return
		}
		if got != want {
			t.Errorf("token %d of %.500q is %v, want %v", i, f.text, got, want)
			return
		}
	}
	if _, before, ok := s.Find(ByTokens, len(tokens)); ok || before != total || total != f.before[len(tokens)] {
		t.Errorf("the tokens of %.500q count as %+v and %+v, want %+v", f.text, total, before, f.before[len(tokens)])
	}
}

// checkScreen holds the tokens that overlap [from, to) to a fresh scan's. Of the last, the start will do.
func (f *fresh) checkScreen(t testing.TB, s *Snapshot, from, to int) {
	t.Helper()
	to = min(to, len(f.text))
	tokens := slices.Collect(s.Tokens(from, to))
	for i := range f.records {
		want := f.token(i, 0)
		if want.End <= from || max(from, want.Start) >= to {
			continue
		}
		if len(tokens) == 0 {
			t.Errorf("bytes %d to %d of %.500q lack %v", from, to, f.text, want)
			return
		}
		got := tokens[0]
		isStart := got.Start == want.Start && to <= got.End && got.End <= want.End && got.Kind == want.Kind && got.Class == want.Class
		if tokens = tokens[1:]; got != want && !isStart {
			t.Errorf("bytes %d to %d of %.500q have %v, want %v", from, to, f.text, got, want)
			return
		}
	}
}

// checkChanges makes the changes to the old tokens.
func checkChanges(t testing.TB, old, now version) {
	t.Helper()
	changes, err := now.draft.Changes(t.Context(), old.draft)
	if err != nil {
		t.Fatal(err)
	}
	o, n := &old.want, &now.want
	i, j := 0, 0
	keep := func(count int) {
		for ; count > 0; count, i, j = count-1, i+1, j+1 {
			from, to := o.token(i, 0), n.token(j, 0)
			if o.token(i, to.Start-from.Start) != to || string(o.text[from.Start:from.End]) != string(n.text[to.Start:to.End]) {
				t.Fatalf("%.500q became %.500q, and %+v leaves out token %d", o.text, n.text, changes, j)
			}
		}
	}
	for _, c := range changes {
		keep(c.Start.Tokens - j)
		oldEnd := i + c.OldEnd.Tokens - c.Start.Tokens
		if c.Start != n.before[j] || c.NewEnd != n.before[c.NewEnd.Tokens] || c.OldEnd != shift(o.before[oldEnd], o.before[i], c.Start) {
			t.Fatalf("%.500q became %.500q, and %+v has wrong counts", o.text, n.text, changes)
		}
		i, j = oldEnd, c.NewEnd.Tokens
	}
	if keep(min(len(o.records)-i, len(n.records)-j)); i != len(o.records) || j != len(n.records) {
		t.Fatalf("%.500q became %.500q, and %+v does not add up", o.text, n.text, changes)
	}
}

// interleave edits drafts that are partly scanned, while other goroutines scan them and give up.
func interleave(t testing.TB, rng *rand.Rand, lx *lexer.Lexer, text, source []byte, steps int) {
	var others sync.WaitGroup
	defer others.Wait()
	v := version{openDraft(t, lx, text), scanFresh(lx, text)}
	for range rng.Intn(3) {
		v.draft = scouted(t, rng, v.draft)
	}
	earlier := v
	for range steps {
		size := len(v.want.text)
		switch to := rng.Intn(size + 2); rng.Intn(15) {
		case 0, 1:
			v.want.checkStart(t, scanTo(t, v.draft, to), to, false)
		case 2:
			s, _ := v.draft.Peek(t.Context(), to)
			v.want.checkStart(t, s, to, true)
		case 3:
			ctx, cancel := context.WithCancel(t.Context())
			asked, yields, how, from := v, rng.Intn(20), rng.Intn(3), to-rng.Intn(30)
			others.Go(func() {
				if how == 0 {
					if s, err := asked.draft.Screen(ctx, from, to); err == nil {
						asked.want.checkScreen(t, s, from, to)
					}
				} else if s, err := asked.draft.await(ctx, &waiter{goal: min(to, size), peeks: how == 1}); err == nil {
					asked.want.checkStart(t, s, to, how == 1)
				}
			})
			others.Go(func() {
				for range yields {
					runtime.Gosched()
				}
				cancel()
			})
		case 4:
			if rng.Intn(3) == 0 {
				checkChanges(t, earlier, v)
				v.want.check(t, &v.draft.Snapshot().contents)
				earlier = v
			}
		case 5, 6:
			from := to - rng.Intn(30)
			s, _ := v.draft.Screen(t.Context(), from, to)
			v.want.checkScreen(t, s, from, to)
		case 7:
			if rng.Intn(3) == 0 { // only a text that is not scanned yet gets sketches
				v.draft = v.draft.WithLexer(lx)
			}
		default:
			most := []int{1, 1, 1, 4, 4, 20, len(source) / 2}[rng.Intn(7)]
			start, from := max(0, min(rng.Intn(size+9)-4, size)), rng.Intn(len(source))
			end, replacement := min(start+rng.Intn(most+1), size), source[from:min(from+rng.Intn(most+1), len(source))]
			v = version{editDraft(t, v.draft, start, end, string(replacement)), scanFresh(lx, slices.Concat(v.want.text[:start], replacement, v.want.text[end:]))}
		}
		v.want.checkStart(t, v.draft.Snapshot(), 0, false)
	}
	checkChanges(t, earlier, v)
	v.want.check(t, &v.draft.Snapshot().contents)
}

// awaitScans lets the scans that nobody waits for notice that, before a test changes the chunk sizes.
func awaitScans() {
	for scansUnderWay.Load() > 0 {
		runtime.Gosched()
	}
}

func TestDraftsOfRandomGrammars(t *testing.T) {
	shrink(t)
	forEachRandomGrammar(t, func(t *testing.T, rng *rand.Rand, lx *lexer.Lexer) {
		interleave(t, rng, lx, testgrammar.Text(rng, rng.Intn(300)), append(testgrammar.Text(rng, 100), "\r\n😀"...), 80)
	})
}

func TestDraftsOfBuiltInGrammars(t *testing.T) {
	shrink(t)
	names, samples := builtIn(t)
	for i, name := range names {
		t.Run(name, func(t *testing.T) {
			rng := rand.New(rand.NewSource(int64(i)))
			for range 3 {
				part := samples[i][rng.Intn(len(samples[i])):]
				part = part[:min(len(part), 600)]
				interleave(t, rng, load(t, name), part, part, 60)
			}
		})
	}
	for i, c := range hugeTokens {
		text := c.before + strings.Repeat(c.unit, 500/len(c.unit)) + c.after
		interleave(t, rand.New(rand.NewSource(int64(i))), load(t, c.language), []byte(text), []byte(c.before+c.unit+c.after), 100)
	}
}

func TestVeryManyEditsBeforeAScan(t *testing.T) {
	lx, text, rng := load(t, "go"), goSource(t, 20_000), rand.New(rand.NewSource(1))
	for _, edits := range []int{maxDamage + 50, 3 * historyEdits} {
		old := version{openDraft(t, lx, text), scanFresh(lx, text)}
		scanTo(t, old.draft, len(text))
		d := old.draft
		for range edits {
			at := rng.Intn(len(text))
			d, text = editDraft(t, d, at, at, "\""), slices.Concat(text[:at], []byte("\""), text[at:])
		}
		if len(d.progress.damage) > maxDamage || d.history.length > 2*historyEdits {
			t.Errorf("after %d edits a draft has %d pieces of damage and remembers %d edits", edits, len(d.progress.damage), d.history.length)
		}
		now := version{d, scanFresh(lx, text)}
		checkChanges(t, old, now)
		now.want.check(t, &d.Snapshot().contents)
	}
}

const screenBytes = 4000

func TestADraftScansOnlyWhatIsAskedFor(t *testing.T) {
	const line = "x := f(1) // é\n"
	text := "`" + strings.Repeat(line, 8*chunksize.Stride/len(line))
	d := openDraft(t, load(t, "go"), []byte(text))
	if got := d.Snapshot().Total(); got != (Counts{}) {
		t.Errorf("Open scanned %+v", got)
	}
	for _, why := range []string{"at first", "once the string has checkpoints"} {
		s, _ := d.Peek(t.Context(), screenBytes)
		if tok, _, _ := s.Find(ByBytes, 0); tok.Class != "string" || tok.End < screenBytes || why == "at first" && tok.End > chunksize.Stride {
			t.Errorf("%s, a look at an open string gave %v", why, tok)
		}
		scanTo(t, d, len(text))

		d = editDraft(t, d, 0, 1, "")
		if got := scanTo(t, d, screenBytes).Total().Bytes; got > 4*screenBytes {
			t.Errorf("%s, a screen without the backtick took %d bytes", why, got)
		}
		d = editDraft(t, d, 0, 0, "`")
	}
}

func TestAFarScreenStoresLittleAndIsKeptThroughAnEdit(t *testing.T) {
	const line = "x := f(1) // a comment that keeps the tokens few, and the test quick: é\n"
	text := []byte(strings.Repeat(line, 10*chunksize.Stride/len(line)))
	d := openDraft(t, load(t, "go"), text)
	want := scanFresh(d.lexer, text)
	for _, to := range []int{len(text), len(text) / 2} {
		s, _ := d.Screen(t.Context(), to-screenBytes, to)
		want.checkScreen(t, s, to-screenBytes, to)
		if stored := d.sketch.cloneProgress().tokens.Total(); stored.Bytes < len(text)-screenBytes || stored.Tokens > len(want.records)/20 {
			t.Errorf("a screen up to %d left %+v, of %d tokens", to, stored, len(want.records))
		}
	}
	if got := d.Snapshot().Total(); got != (Counts{}) {
		t.Errorf("the draft itself has scanned %+v", got)
	}
	d = editDraft(t, d, len(text), len(text), "1")
	if kept := d.sketch.progress.tokens.Total().Bytes; kept < len(text)-screenBytes {
		t.Errorf("a key at the end left %d bytes of the sketch", kept)
	}
	if scanTo(t, d, MaxSize); editDraft(t, d, 0, 0, "1").sketch != nil {
		t.Error("the sketch outlived the scan")
	}
}

func TestAnEditThatIsTakenBackKeepsTheTokensAfterIt(t *testing.T) {
	text := strings.Repeat("x := `a` + 1\n", chunksize.Stride)
	d := openDraft(t, load(t, "go"), []byte(text))
	want := scanTo(t, d, len(text)).Total()
	d = editDraft(t, d, 0, 0, "`")
	scanTo(t, d, screenBytes)
	if got := scanTo(t, editDraft(t, d, 0, 1, ""), 5*screenBytes).Total(); got != want {
		t.Errorf("got %+v, want all of %+v at once", got, want)
	}
}

// A held lexer stops in the token "<x" until it is released, and then panics if it is told to.
func heldLexer(t testing.TB, reached chan<- struct{}, release <-chan error) *lexer.Lexer {
	return compile(t, "number = /[0-9]/\nopen = \"<\" (name: \"x\") -> embed $name up to \">\"",
		lexer.WithResolver(func(string, string) (string, []byte, bool) {
			reached <- struct{}{}
			if err := <-release; err != nil {
				panic(err)
			}
			return "", nil, false
		}))
}

func TestNothingWaitsForAScanThatIsStuck(t *testing.T) {
	reached, release := make(chan struct{}, 1), make(chan error)
	defer close(release)
	d := openDraft(t, heldLexer(t, reached, release), []byte("12<x>"))
	ctx, cancel := context.WithCancelCause(t.Context())
	bored := errors.New("bored")
	go func() {
		<-reached
		cancel(bored)
	}()
	if _, err := d.Scan(ctx, 5); err != bored {
		t.Errorf("got %v", err)
	}
	if got := scanTo(t, editDraft(t, d, 2, 5, "3"), 3).Total().Highlighted; got != 3 {
		t.Errorf("the edited draft has %d numbers", got)
	}
	if got := scanTo(t, d.WithLexer(load(t, "go")), 5).Total().Tokens; got != 4 {
		t.Errorf("as Go it has %d tokens", got)
	}
}

func TestAPanicInAScanReachesItsCaller(t *testing.T) {
	release := make(chan error, 1)
	release <- errors.New("faulty")
	d := openDraft(t, heldLexer(t, make(chan struct{}, 1), release), []byte("12<x>"))
	defer func() {
		if cause := fmt.Sprint(recover()); !strings.HasPrefix(cause, "faulty") {
			t.Errorf("got %s", cause)
		}
	}()
	d.Scan(t.Context(), 5)
}

func TestADraftRefusesWhatADocumentDoes(t *testing.T) {
	if _, err := Open(nil, nil); err == nil {
		t.Error("Open took a nil lexer")
	}
	d := openDraft(t, load(t, "go"), []byte("abc"))
	if _, err := d.Edit(2, 4, nil); !errors.Is(err, ErrOutOfRange) {
		t.Errorf("got %v", err)
	}
	if editDraft(t, d, 0, 3, "abc") != d {
		t.Error("an edit that changes nothing made a new draft")
	}
}
