package lsp

import (
	"fmt"
	"path/filepath"
	"runtime"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"
	"unicode/utf8"

	"github.com/lexls/lexls/incremental"
	"github.com/lexls/lexls/lexer"
)

const (
	rangeMethod = "textDocument/semanticTokens/range"
	fullMethod  = "textDocument/semanticTokens/full"
	stuckURI    = "file:///stuck.toy"
)

// openStuck opens a document whose scan stops at the line "<x>" until it is released.
func (e *editor) openStuck(text string) (awaitStuck, release func()) {
	e.t.Helper()
	var reached atomic.Bool
	released := make(chan struct{})
	release = sync.OnceFunc(func() { close(released) })
	e.t.Cleanup(release)
	lx, err := lexer.Compile("stuck.lexls", []byte("number = /[0-9]+/\nspace = /[ \\n>]/\n"+`open = "<" (name: "x") -> embed $name up to ">"`),
		lexer.WithResolver(func(string, string) (string, []byte, bool) {
			reached.Store(true)
			<-released
			return "", nil, false
		}))
	if err != nil {
		e.t.Fatal(err)
	}
	e.open(stuckURI, "", text)
	e.setLexer(stuckURI, lx)
	return func() { e.until("the scan is stuck", reached.Load) }, release
}

func TestAStuckScanDelaysOnlyWhatNeedsIt(t *testing.T) {
	const lines = 200_000
	e := start(t, `{}`, withToy(t))
	awaitStuck, release := e.openStuck(strings.Repeat("1\n", lines) + "<x>\n22")
	awaitStuck()
	var far []string
	for range 2 * maxHeavyJobs {
		far = append(far, e.send(fullMethod, about(stuckURI)), e.send("textDocument/foldingRange", about(stuckURI)))
	}
	last := e.send(rangeMethod, about(stuckURI, span(lines+1, 0, lines+2, 0)))

	(&model{uri: toyURI, text: "if 1"}).open(e, "").wantFresh(e, compile(t, toy))
	e.change(stuckURI, 2, replace(span(0, 0, 0, 0), "333"))
	e.wantPaint(e.ranged(stuckURI, span(0, 0, 1, 0)), "0:0+4=number")
	e.change(stuckURI, 3, replace(span(lines+1, 0, lines+1, 0), "22"))
	for _, id := range far {
		e.notify("$/cancelRequest", `{"id":`+id+`}`)
		e.wantError(e.answer(id), -32800)
	}

	release()
	e.wantPaint(e.answer(last), fmt.Sprintf("%d:0+2=number", lines+1)) // of the text as it was
}

func TestScansOfOldTextsTakeTurns(t *testing.T) {
	e := start(t, `{}`, withToy(t), func(s *server) { s.pace.diagnose, s.pace.resume = time.Hour, time.Hour })
	awaitStuck, release := e.openStuck("<x>")
	awaitStuck()
	var ids []string
	for n := range 10 {
		e.change(stuckURI, 2+n, replace(span(0, 3, 0, 3), "1"))
		ids = append(ids, e.send(fullMethod, about(stuckURI)))
	}
	e.sync()
	e.until("only the last text and one old one are scanned", func() (isSo bool) {
		e.server.scans.locked(func() { isSo = len(e.server.scans.running) == 2 })
		return isSo
	})
	release()
	for n, id := range ids {
		e.wantPaint(e.answer(id), fmt.Sprintf("0:3+%d=number", n+1))
	}
}

// withShortGrace also lets a stuck scan count as a busy one.
func withShortGrace(s *server) {
	began := time.Now()
	s.pace.grace, s.scans.used = allowance{least: time.Millisecond}, func() time.Duration { return time.Since(began) }
}

func TestTheServerEndsWhateverItIsScanning(t *testing.T) {
	for name, leave := range map[string]func(*editor){
		"exit": func(e *editor) {
			e.wantResult(e.call("shutdown", "null"), "null")
			e.notify("exit", "null")
		},
		"closed input": func(e *editor) { e.in.Close() },
	} {
		t.Run(name, func(t *testing.T) {
			e := start(t, `{}`, withToy(t), withShortGrace, func(s *server) { s.pace.farewell = time.Hour })
			awaitStuck, _ := e.openStuck("<x>")
			id := e.send(fullMethod, about(stuckURI))
			awaitStuck()
			if leave(e); e.wait() != nil {
				t.Error(e.err)
			}
			e.wantError(e.answer(id), -32801)
		})
	}
}

func TestClosingADocumentEndsTheWaitForIt(t *testing.T) {
	e := start(t, `{}`, withToy(t), withShortGrace)
	e.openStuck("<x>")
	id := e.send(fullMethod, about(stuckURI))
	e.close(stuckURI)
	e.wantError(e.answer(id), -32801, "closed")
}

func TestARequestOutlivesItsDocumentForAWhile(t *testing.T) {
	e := start(t, `{}`, withToy(t))
	_, release := e.openStuck("1 <x>")
	id := e.send(fullMethod, about(stuckURI))
	e.close(stuckURI)
	e.sync()
	release()
	e.wantPaint(e.answer(id), "0:0+1=number")
}

func TestABusyMachineCostsAClosedDocumentNoAnswer(t *testing.T) {
	var looks atomic.Int32
	e := start(t, `{}`, withToy(t), withShortGrace, func(s *server) {
		s.pace.poll = time.Hour // so that only the end of a grace looks at the time
		s.scans.used = func() time.Duration {
			looks.Add(1)
			return 0
		}
	})
	_, release := e.openStuck("1 <x>")
	id := e.send(fullMethod, about(stuckURI))
	e.close(stuckURI)
	e.until("the grace has passed many times by the clock", func() bool { return looks.Load() > 10 })
	release()
	e.wantPaint(e.answer(id), "0:0+1=number")
}

// slow searches to the end of the text for each distinct delimiter.
const slow = `files "*.slow"
keyword = "<" (tag: /[0-9]+/) -> push inner
mode inner {
  comment = /[^!]*/ "!" $tag -> pop
  end     = ">\n" -> pop
}
`

func slowText(lines int) string {
	var text strings.Builder
	for n := range lines {
		fmt.Fprintf(&text, "<%d>\n", n)
	}
	return text.String()
}

func isScanning() bool {
	stacks := make([]byte, 1<<20)
	return strings.Contains(string(stacks[:runtime.Stack(stacks, true)]), "(*Draft).serveWaiters")
}

func TestAGrammarThatExceedsTheBudget(t *testing.T) {
	project := t.TempDir()
	path, uri := save(t, grammarPath(project, "slow"), slow), fileURI(project, "a.slow")
	e := start(t, `{}`, func(s *server) { s.pace.budget = allowance{least: 300 * time.Millisecond} })
	e.open(uri, "", slowText(100_000))
	e.wantResult(e.full(uri), "null")
	e.next("window/showMessage", "a.slow is not highlighted", strings.Trim(quote(path), `"`), "300ms")
	e.next("lexls/grammarsChanged", uri)
	e.until("no scan is left", func() bool { return !isScanning() })

	// Neither a key, nor a reload that keeps the grammar, tries again.
	e.change(uri, 2, replace(span(0, 1, 0, 1), "7"))
	save(t, grammarPath(project, "other"), words("other", "keyword"))
	e.next("lexls/grammarsChanged", `"uris":[]`)
	e.wantResult(e.ranged(uri, span(0, 0, 1, 0)), "null")
	if m := e.call("lexls/language", about(uri)); !holds(m.raw, `"error":`, "not highlighted") {
		t.Errorf("got %s", m.raw)
	}
	small := fileURI(project, "b.slow")
	e.open(small, "", slowText(1))
	e.wantPaint(e.full(small), "0:0+2=keyword")
	e.none("window/showMessage")

	save(t, path, strings.Replace(slow, "[^!]", `[^!\n]`, 1))
	e.next("lexls/grammarsChanged", uri)
	e.wantPaint(e.ranged(uri, span(0, 0, 1, 0)), "0:0+3=keyword")
}

func TestTheMessageNamesAnEmbeddedGrammar(t *testing.T) {
	project := t.TempDir()
	save(t, grammarPath(project, "slow"), slow)
	e := start(t, `{}`, func(s *server) { s.pace.budget = allowance{least: 100 * time.Millisecond} })
	e.open(fileURI(project, "a.md"), "", "```slow\n"+slowText(100_000))
	e.next("window/showMessage", "a.md is not highlighted", "markdown.lexls", "slow.lexls")
	e.until("no scan is left", func() bool { return !isScanning() })
}

func TestScansShareTheProcessorsTime(t *testing.T) {
	s := newScans(&pace{poll: time.Second, budget: allowance{2 * time.Second, time.Second}}, &usualLimits)
	small, large := versionOf(t, 0), versionOf(t, 2_000_000)
	for _, v := range []version{small, small, large} {
		s.running[&scan{of: v}] = true
	}
	// A scan gets no more than one processor, however many the process has kept busy.
	for i, step := range []struct {
		used time.Duration
		over int
	}{{time.Hour, 0}, {0, 0}, {2 * time.Second, 0}, {time.Second, 1}, {2 * time.Second, 1}, {2 * time.Second, 2}} {
		if over := s.charge(step.used); len(over) != step.over || step.over > 0 && over[small.lane] != 2*time.Second {
			t.Errorf("after period %d, these are over their budget: %v", i, over)
		}
	}
}

func versionOf(t *testing.T, size int) version {
	text, err := incremental.Open(plainLexer(), make([]byte, size))
	if err != nil {
		t.Fatal(err)
	}
	return newVersion(nil, text)
}

func TestABigMessageDelaysOnlyItsDocument(t *testing.T) {
	const uri = "file:///big.toy"
	begun, release := make(chan struct{}), make(chan struct{})
	e := start(t, `{}`, withToy(t), func(s *server) {
		s.limits.bigMessage = 1000
		open := s.dispatcher.methods["textDocument/didOpen"].notification
		withMethod("textDocument/didOpen", method{locksItself: true, notification: func(params []byte) error {
			if len(params) > 1000 {
				close(begun)
				<-release
			}
			return open(params)
		}})(s)
	})
	e.open(uri, "", "1"+strings.Repeat(" ", 1000))
	<-begun
	before, cancelled := e.send(fullMethod, about(uri)), e.send(fullMethod, about(uri))
	e.change(uri, 2, replace(span(0, 0, 0, 0), "2"))
	after := e.send(fullMethod, about(uri))

	(&model{uri: toyURI, text: "if"}).open(e, "").wantFresh(e, compile(t, toy))
	e.notify("$/cancelRequest", `{"id":`+cancelled+`}`)
	e.wantError(e.answer(cancelled), -32800)
	close(release)
	e.wantPaint(e.answer(before), "0:0+1=number")
	e.wantPaint(e.answer(after), "0:0+2=number")
}

func TestAScreenDoesNotWaitForTheEndOfAString(t *testing.T) {
	e := start(t, `{}`, func(s *server) { s.pace.diagnose = time.Hour })
	text := strings.Repeat("x := 1\n", 500_000)
	e.open(goURI, "", text)
	e.settle()
	for i, step := range []struct{ change, want string }{
		{replace(span(0, 0, 0, 0), "`"), "0:0+7=string 1:0+6=string"},
		{replace(span(0, 0, 0, 1), "/*"), "0:0+8=comment 1:0+6=comment"},
	} {
		e.change(goURI, 2+i, step.change)
		e.wantPaint(e.ranged(goURI, span(0, 0, 2, 0)), step.want)
		if scanned, _ := e.progress(goURI); scanned > 0 {
			t.Errorf("for %s the scan went to byte %d", step.want, scanned)
		}
	}
}

// progress says how much of an open document is scanned.
func (e *editor) progress(uri string) (scanned, size int) {
	e.server.session.locked(func() {
		if doc := e.server.documents.byURI[uri]; doc != nil {
			text := doc.text.Snapshot()
			scanned, size = text.Total().Bytes, text.Len()
		}
	})
	return scanned, size
}

func TestTheSameTextAgainCostsNoScan(t *testing.T) {
	e := start(t, `{}`, withToy(t), func(s *server) { s.pace.diagnose = time.Hour })
	e.open(toyURI, "", "if 1\n\"a\"\n2")
	e.settle()
	e.change(toyURI, 2, replace(span(0, 0, 2, 0), "if 1\n\"a\"\n"))
	e.sync()
	if scanned, size := e.progress(toyURI); scanned != size {
		t.Errorf("%d of %d bytes are still scanned", scanned, size)
	}
}

func TestMemoryIsGivenBackAfterABigDocument(t *testing.T) {
	given := make(signal, 1)
	e := start(t, `{}`, withToy(t), func(s *server) {
		s.pace.release, s.limits.bigMessage, s.memory.giveBack = 0, 1<<30, given.raise
	})
	before := liveHeap()
	e.open(toyURI, "", strings.Repeat("if 1\n", worthReturning/2))
	e.ranged(toyURI, span(worthReturning/2-1, 0, worthReturning/2, 0))
	if len(given) > 0 {
		t.Error("a collection was forced with nothing to collect")
	}
	e.close(toyURI)
	e.until("a collection is forced", func() bool { return len(given) > 0 })
	e.until("nothing holds the text", func() bool { return liveHeap()-before < worthReturning/2 })
}

func TestOpenSavedJoinsItsPieces(t *testing.T) {
	path := filepath.Join(t.TempDir(), "a.toy")
	save(t, path, strings.Repeat("é😀\r\n€\xf0\x9f1", 9))
	for piece := utf8.UTFMax; piece < 20; piece++ {
		e := start(t, capabilities("utf-16", false, true), withToy(t), func(s *server) { s.limits.savedPiece = piece })
		e.wantResult(e.call("lexls/openSaved", about(fileURI(path))), `{"bytes":126,"lines":10}`)
		e.wantText(fileURI(path), strings.Repeat("é😀\r\n€\ufffd\ufffd1", 9))
	}
}

func TestOpenSaved(t *testing.T) {
	path := filepath.Join(t.TempDir(), "a.toy")
	uri := fileURI(path)
	e := start(t, capabilities("utf-8", false, true), withToy(t), func(s *server) { s.limits.document = 1 << 20 })
	for text, want := range map[string]string{
		"": `{"bytes":0,"lines":1}`, "1\r\n2\r\n": `{"bytes":6,"lines":2}`, "\ufeff\xe9\n\n2": `{"bytes":7,"lines":3}`,
	} {
		save(t, path, text)
		id := e.send("lexls/openSaved", about(uri))
		e.change(uri, 2, replace(span(0, 0, 0, 0), "if "))
		e.wantResult(e.answer(id), want)
		e.wantText(uri, "if "+text)
	}

	e.open(uri, "", "kept")
	save(t, path, strings.Repeat("1", 1<<20+1))
	for other, cause := range map[string]string{
		uri: "over the limit of 1 MiB", uri + "x": "cannot read", fileURI(filepath.Dir(path)): "not a regular file", "untitled:1": "not a file",
	} {
		e.wantError(e.call("lexls/openSaved", about(other)), -32602, cause)
	}
	e.wantText(uri, "kept")
}
