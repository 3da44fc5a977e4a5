package lsp

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/lexls/lexls/lexer"
)

var interleavings = flag.Int("seeds", 8, "the number of runs of TestInterleavedWork")

// An interleaving is a client that asks on without waiting for its answers.
type interleaving struct {
	*editor
	r       *rand.Rand
	project string
	lexers  []*lexer.Lexer // of each grammar that was saved
	open    []*model
	pending []question

	overtook int // requests that met an unfinished scan
}

// A question is a request, and what the client knew when it asked.
type question struct {
	id, method string
	of         *model
	then       model
	from, to   int
	grammar    int // the last that was saved
	cancelled  bool
}

func (in *interleaving) reload() {
	comment := []string{`"/*" ! until "*/"`, `"/*" /[^?]*/`, `"*/" ! until "/*"`}[len(in.lexers)%3]
	source := strings.Replace(toy, `"/*" ! until "*/"`, comment, 1) + fmt.Sprintf("# %d\n", len(in.lexers))
	in.lexers = append(in.lexers, compile(in.t, source))
	in.notify("textDocument/didSave", about(fileURI(save(in.t, grammarPath(in.project, "toy"), source))))
}

func (in *interleaving) reopen(m *model) {
	if m.version > 0 && in.r.IntN(2) == 0 {
		in.close(m.uri)
	}
	// Few words open a comment or a string, so a key that does changes much.
	words := slices.Concat(toyWords, slices.Repeat([]string{"if", " ", "12", "\n", "x", "é€", "\r\n"}, 1+in.r.IntN(100)))
	m.text, m.version = randomText(in.r, words, in.r.IntN(4000)), m.version+1
	in.notify("textDocument/didOpen", fmt.Sprintf(`{"textDocument":{"uri":%s,"version":%d,"text":%s}}`, quote(m.uri), m.version, quote(m.text)))
}

func (in *interleaving) ask(m *model) {
	q := question{of: m, then: *m, to: len(m.text), grammar: len(in.lexers) - 1}
	params := about(m.uri)
	switch n := in.r.IntN(10); {
	case n < 6:
		q.method, q.from = rangeMethod, m.place(in.r.IntN(len(m.text)+1)>>in.r.IntN(4))
		q.to = m.place(q.from + in.r.IntN(300))
		params = about(m.uri, m.span(q.from, q.to))
	case n < 7:
		q.method, q.from = "lexls/inspect", m.place(in.r.IntN(len(m.text)+1))
		params = about(m.uri, at(m.position(m.lineStarts(), q.from)))
	case n < 9:
		q.method, params = fullMethod+"/delta", about(m.uri, `"previousResultId":`+quote(m.resultID))
	default:
		q.method = fullMethod
	}
	if scanned, size := in.progress(m.uri); scanned < size {
		in.overtook++
	}
	q.id = in.send(q.method, params)
	in.pending = append(in.pending, q)
}

// collect holds an answer to the text as it was when asked, and to the grammar of that time or a later one.
func (in *interleaving) collect(i int) {
	q := in.pending[i]
	in.pending = slices.Delete(in.pending, i, i+1)
	answer, m := in.answer(q.id), &q.then
	if answer.Error != nil && q.cancelled {
		in.wantError(answer, -32800)
		return
	}
	isRight := func(lx *lexer.Lexer) bool { return slices.Equal(m.data, m.scan(in.editor, lx, q.from, q.to)) }
	switch q.method {
	case rangeMethod:
		var result struct{ Data []int }
		in.decode(answer, &result)
		m.data = result.Data
	case "lexls/inspect":
		var got tokenInfo
		in.decode(answer, &got)
		isRight = func(lx *lexer.Lexer) bool {
			for tok := range lx.Tokens([]byte(m.text)) {
				if tok.End > min(q.from, len(m.text)-1) {
					return got.Start == tok.Start && got.End == tok.End && got.Lookahead == tok.Lookahead && got.Kind == tok.Kind && got.Invalid == tok.Invalid
				}
			}
			return string(answer.Result) == "null"
		}
	default:
		m.update(in.editor, answer)
		q.of.resultID, q.of.data = m.resultID, m.data
	}
	if !slices.ContainsFunc(in.lexers[q.grammar:], isRight) {
		in.t.Fatalf("%s for bytes %d to %d of version %d gave %.500s\nof %.2000q", q.method, q.from, q.to, m.version, answer.raw, m.text)
	}
}

func (in *interleaving) step() {
	m := in.open[in.r.IntN(len(in.open))]
	switch n := in.r.IntN(100); {
	case n < 2:
		in.reload()
	case n < 5:
		in.reopen(m)
	case n < 40:
		changes := make([]string, 1+in.r.IntN(3))
		for i := range changes {
			changes[i] = m.edit(in.r, toyWords, 50_000)
		}
		m.send(in.editor, changes...)
	case n < 70 || len(in.pending) == 0:
		in.ask(m)
	case n < 76:
		q := &in.pending[len(in.pending)-1]
		q.cancelled = true
		in.notify("$/cancelRequest", `{"id":`+q.id+`}`)
	default:
		in.collect(in.r.IntN(len(in.pending)))
	}
}

// wantLastDiagnostics waits for those of a last edit, which makes sure that there are some.
func (in *interleaving) wantLastDiagnostics(m *model) {
	m.send(in.editor, replace(span(0, 0, 0, 0), "? "))
	m.text = "? " + m.text
	var want []string
	starts, last := m.lineStarts(), lexer.Token{End: -1}
	for tok := range in.lexers[len(in.lexers)-1].Tokens([]byte(m.text)) {
		if tok.Invalid {
			if tok.Start != last.End || tok.Problem != last.Problem {
				line, column := m.position(starts, m.place(tok.Start))
				want = append(want, fmt.Sprintf("%d:%d-", line, column))
			}
			last = tok
		}
	}
	in.wantDiagnostics(m.uri, m.version, want[:min(len(want), defaultSettings.maxDiagnostics)]...)
}

// Only a long way to a screen is shared out among cores. Many of the seams fall inside comments and strings.
func TestScreensFarIntoANewText(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(4))
	r := rand.New(rand.NewPCG(1, 13))
	in := &interleaving{editor: start(t, capabilities("utf-8", false, false)), r: r, project: t.TempDir()}
	in.reload()
	for _, words := range [][]string{toyWords, slices.Concat(toyWords, slices.Repeat([]string{"if", " ", "12", "\n"}, 200))} {
		part := randomText(r, words, 20_000)
		m := &model{uri: fileURI(in.project, "a.toy"), encoding: "utf-8", text: strings.Repeat(part, 3<<20/len(part))}
		in.editor.open(m.uri, "", m.text)
		for _, from := range []int{len(m.text) - 300, len(m.text) * 2 / 3} {
			q := question{method: rangeMethod, of: m, then: *m, from: m.place(from), to: m.place(from + 300)}
			q.id = in.send(rangeMethod, about(m.uri, m.span(q.from, q.to)))
			in.pending = append(in.pending, q)
		}
		for len(in.pending) > 0 {
			in.collect(0)
		}
	}
}

func TestInterleavedWork(t *testing.T) {
	overtook := 0
	for seed := range uint64(*interleavings) {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			r := rand.New(rand.NewPCG(seed, 13))
			encoding, multiline := []string{"utf-8", "utf-16", "utf-32"}[r.IntN(3)], r.IntN(3) == 0
			e := start(t, capabilities(encoding, multiline, false), func(s *server) {
				s.limits.bigMessage, s.limits.farScan = 1000<<r.IntN(6), 100<<r.IntN(10)
				s.pace.diagnose = time.Duration(r.IntN(2)) * 30 * time.Millisecond
			})
			in := &interleaving{editor: e, r: r, project: t.TempDir()}
			in.reload()
			for i := range 3 {
				in.open = append(in.open, &model{uri: fileURI(in.project, fmt.Sprint(i, ".toy")), encoding: encoding, multiline: multiline})
				in.reopen(in.open[i])
			}
			for range 400 {
				in.step()
			}
			for len(in.pending) > 0 {
				in.collect(0)
			}
			for _, m := range in.open {
				in.wantLastDiagnostics(m)
				in.wantText(m.uri, m.text)
			}
			in.none("window/logMessage")
			overtook += in.overtook
		})
	}
	if !t.Failed() && overtook < 10**interleavings {
		t.Errorf("only %d requests met an unfinished scan", overtook)
	}
}
