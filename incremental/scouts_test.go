package incremental

import (
	"fmt"
	"math/rand"
	"runtime"
	"strings"
	"testing"

	"github.com/lexls/lexls/internal/store/chunksize"
)

// scouted returns a draft that has just adopted a scout's tokens, unless it has old ones ahead.
// Left to the scheduler, a scout would seldom find anything in so short a text.
func scouted(t testing.TB, rng *rand.Rand, d *Draft) *Draft {
	scanTo(t, d, rng.Intn(d.text.Len()+1))
	d.mu.Lock()
	defer d.mu.Unlock()
	c := newCatchUp(d, d.progress.clone())
	if c.tokens.Total() != c.scanned {
		return d
	}
	s := d.newScout(rng.Intn(c.scanned.Bytes + 1))
	scanTo(t, s.draft, rng.Intn(d.text.Len()+1))
	c.adopt(s.seam, s.recall())
	return &Draft{lexer: d.lexer, text: d.text.Clone(), history: d.history, progress: c.progress}
}

func TestAScoutsTokensAreNotScannedAgain(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(2))
	const line = "x := f(1) // a comment that keeps the tokens few, and the test quick: é\n"
	text := []byte(strings.Repeat(line, 8*chunksize.Section/len(line)))
	d := openDraft(t, load(t, "go"), text)
	d.waiters = []*waiter{{goal: len(text)}}
	if scouts := d.sendScouts(0); len(scouts) != 0 {
		t.Errorf("a scan that no screen waits for sent %d scouts", len(scouts))
	}

	d.waiters[0].peeks = true
	c := newCatchUp(d, d.progress.clone())
	if c.useScouts(); len(c.scouts) != 1 {
		t.Fatalf("two cores have %d scouts", len(c.scouts))
	}
	s := c.scouts[0]
	scanTo(t, s.draft, len(text))

	d.waiters[0].done = make(chan struct{})
	d.setGoal()
	if c.mend(); c.scanned.Bytes > s.seam+2*chunksize.Stride || c.tokens.Total().Bytes < len(text)-len(line) {
		t.Fatalf("with a scout at %d, the scan came to %d and has tokens for %d bytes", s.seam, c.scanned.Bytes, c.tokens.Total().Bytes)
	}
	c.unshared = 0
	if c.mend(); len(c.damage) > 0 || c.unshared > screenBytes {
		t.Errorf("after %d more bytes the damage is %v", c.unshared, c.damage)
	}
	d.publish(c, true)
	want := scanFresh(d.lexer, text)
	want.checkStart(t, d.Snapshot(), len(text), false)
}

// The grammar searches to the end of the text for each distinct delimiter, which would take many minutes.
func TestAScoutOfASlowGrammarGivesUp(t *testing.T) {
	lx := compile(t, `keyword = "<" (tag: /[0-9]+/) -> push inner
mode inner {
  comment = /[^!]*/ "!" $tag -> pop
  end     = ">\n" -> pop
}`)
	var text []byte
	for n := range 200_000 {
		text = fmt.Appendf(text, "<%d>\n", n)
	}
	s := scout{draft: openDraft(t, lx, text)}
	s.start(len(text))
	awaitScans()
	if found := s.recall().scanned.Bytes; found > len(text)/2 {
		t.Errorf("it went on for %d of %d bytes", found, len(text))
	}
}
