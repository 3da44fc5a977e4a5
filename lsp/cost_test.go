package lsp

import (
	"bufio"
	"bytes"
	"go/build"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"strconv"
	"strings"
	"testing"

	"github.com/lexls/lexls/grammars"
	"github.com/lexls/lexls/incremental"
)

const goURI = "file:///a.go"

// goSource returns real code, repeated up to a size.
func goSource(t testing.TB, size int) string {
	source, err := os.ReadFile(filepath.Join(build.Default.GOROOT, "src", "go", "parser", "parser.go"))
	if err != nil {
		t.Skip("no Go source:", err)
	}
	text := strings.Repeat(string(source), size/len(source)+1)[:size]
	return text[:strings.LastIndex(text, "\n}\n")+3]
}

// A wire is a client that costs next to nothing, on the system's pipes.
type wire struct {
	t        testing.TB
	in       *os.File
	out      *bufio.Reader
	sent     []byte
	body     []byte
	resultID []byte
}

func connect(t testing.TB) *wire {
	serverIn, in, err := os.Pipe()
	out, serverOut, err2 := os.Pipe()
	if err != nil || err2 != nil {
		t.Fatal(err, err2)
	}
	ended := make(chan error)
	go func() { ended <- Serve(t.Context(), serverIn, serverOut, Options{}) }()
	t.Cleanup(func() {
		<-ended
		for _, f := range []*os.File{serverIn, in, out, serverOut} {
			f.Close()
		}
	})
	w := &wire{t: t, in: in, out: bufio.NewReaderSize(out, 1<<16)}
	w.ask([]byte(frame(`{"jsonrpc":"2.0","id":1,"method":"initialize","params":{}}`)))
	return w
}

// ask sends messages that end with one request, and reads its answer.
func (w *wire) ask(messages []byte) {
	w.in.Write(messages)
	for w.body = w.body[:0]; !bytes.HasPrefix(w.body, []byte(`{"jsonrpc":"2.0","id"`)); {
		header, err := w.out.ReadSlice('\n')
		if err != nil {
			w.t.Fatal(err)
		}
		length, _ := strconv.Atoi(string(header[len("Content-Length: ") : len(header)-2]))
		w.out.Discard(2)
		w.body = append(w.body[:0], make([]byte, length)...)
		io.ReadFull(w.out, w.body)
	}
	if !bytes.HasPrefix(w.body, []byte(`{"jsonrpc":"2.0","id":1,"result":{`)) {
		w.t.Fatalf("%.200s", w.body)
	}
	if id, ok := bytes.CutPrefix(w.body, []byte(`{"jsonrpc":"2.0","id":1,"result":{"resultId":"`)); ok {
		w.resultID = append(w.resultID[:0], id[:bytes.IndexByte(id, '"')]...)
	}
}

func requestFrame(method, params string) string {
	return frame(`{"jsonrpc":"2.0","id":1,"method":"textDocument/semanticTokens/` + method + `","params":` + params + `}`)
}

func openFrames(text string) []byte {
	return []byte(frame(`{"jsonrpc":"2.0","method":"textDocument/didOpen","params":{"textDocument":{"uri":"`+goURI+`","text":`+quote(text)+`}}}`) +
		requestFrame("range", about(goURI, span(0, 0, 1, 0))))
}

// keys returns the messages that type a letter in the middle of text, and delete it.
func keys(text string) (frames [2]string) {
	middle := len(text)/2 + strings.Index(text[len(text)/2:], "\n\tp.next()")
	line := strings.Count(text[:middle+1], "\n")
	for i, change := range []string{replace(span(line, 4, line, 4), "x"), replace(span(line, 4, line, 5), "")} {
		frames[i] = frame(`{"jsonrpc":"2.0","method":"textDocument/didChange","params":` + about(goURI, `"contentChanges":[`+change+`]`) + `}`)
	}
	return frames
}

// typist returns a function that types a key in a file of this size, and gets its delta.
func typist(t testing.TB, size int) (*wire, func()) {
	w, text := connect(t), goSource(t, size)
	w.ask(openFrames(text))
	w.ask([]byte(requestFrame("full", about(goURI))))
	frames := keys(text)
	const delta = `{"jsonrpc":"2.0","id":1,"method":"textDocument/semanticTokens/full/delta","params":{"textDocument":{"uri":"` + goURI + `"},"previousResultId":"`
	n := 0
	return w, func() {
		w.sent = append(append(w.sent[:0], frames[n%2]...), "Content-Length: "...)
		w.sent = strconv.AppendInt(w.sent, int64(len(delta)+len(w.resultID)+3), 10)
		w.sent = append(append(append(w.sent, "\r\n\r\n"+delta...), w.resultID...), `"}}`...)
		w.ask(w.sent)
		n++
	}
}

func allocated(f func()) int {
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	f()
	runtime.ReadMemStats(&after)
	return int(after.TotalAlloc - before.TotalAlloc)
}

func TestADeltasCostDoesNotGrowWithTheFile(t *testing.T) {
	var cost [2]int
	for i, size := range []int{20_000, 2_000_000} {
		w, key := typist(t, size)
		cost[i] = allocated(func() {
			for range 500 {
				if key(); len(w.body) > 200 || !bytes.Contains(w.body, []byte(`"edits":[{`)) {
					t.Fatalf("in %d bytes, got %.300s", size, w.body)
				}
			}
		})
	}
	if cost[1] > 2*cost[0] {
		t.Errorf("keys allocate %d bytes in a small file, and %d in a hundred times that", cost[0], cost[1])
	}
}

func TestOpeningAllocatesLittle(t *testing.T) {
	w, text := connect(t), goSource(t, 10_000_000)
	w.ask(openFrames("compile the grammar"))
	frames := openFrames(text)
	lx, _ := grammars.Load("go")
	source := []byte(text)
	total, document := allocated(func() { w.ask(frames) }), allocated(func() { incremental.New(lx, source) })
	// The message itself is one copy of the text, and there is no second.
	if times := float64(total-document) / float64(len(text)); times >= 2 {
		t.Errorf("beside the document's %d bytes, didOpen allocated %.1f times the text", document, times)
	}
}
