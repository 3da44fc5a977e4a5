package incremental

import (
	"bytes"
	"fmt"
	"go/scanner"
	"go/token"
	"math/rand"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
	"time"

	"github.com/lexls/lexls/internal/compile/testgrammar"
)

// goSource returns hand-written code from the standard library, repeated as
// needed and cut at the last line end within size.
func goSource(t testing.TB, size int) []byte {
	var text []byte
	root := testgrammar.GoRoot(t)
	for _, dir := range []string{"go/*", "net/http", "encoding/*", "text/*", "os"} {
		paths, _ := filepath.Glob(filepath.Join(root, "src", dir, "*.go"))
		for _, path := range paths {
			if len(text) >= size || strings.HasSuffix(path, "_test.go") {
				continue
			}
			file, err := os.ReadFile(path)
			if err != nil {
				t.Fatal(err)
			}
			if !bytes.Contains(file, []byte("DO NOT EDIT")) {
				text = append(text, file...)
			}
		}
	}
	if len(text) == 0 {
		t.Fatal("found no Go source in", root)
	}
	text = bytes.Repeat(text, size/len(text)+1)[:size]
	return text[:bytes.LastIndexByte(text, '\n')+1]
}

func scanWithGo(text []byte) {
	var s scanner.Scanner
	s.Init(token.NewFileSet().AddFile("", -1, len(text)), text, nil, scanner.ScanComments)
	for kind := token.ILLEGAL; kind != token.EOF; {
		_, kind, _ = s.Scan()
	}
}

func liveHeap() float64 {
	var stats runtime.MemStats
	runtime.GC()
	runtime.GC() // the second empties the pools
	runtime.ReadMemStats(&stats)
	return float64(stats.HeapAlloc)
}

func BenchmarkNew(b *testing.B) {
	lx, text := load(b, "go"), goSource(b, 10<<20)
	peer := time.Hour
	for range 3 {
		start := time.Now()
		scanWithGo(text)
		peer = min(peer, time.Since(start))
	}
	b.SetBytes(int64(len(text)))
	for b.Loop() {
		open(b, lx, text)
	}
	b.ReportMetric(float64(peer)*float64(b.N)/float64(b.Elapsed()), "x-go/scanner")
}

// BenchmarkMemory reports the bytes kept for each source byte, beyond the text.
func BenchmarkMemory(b *testing.B) {
	lx, text := load(b, "go"), goSource(b, 10<<20)
	open(b, lx, text)
	for b.Loop() {
		before := liveHeap()
		doc := open(b, lx, text)
		b.ReportMetric((liveHeap()-before)/float64(len(text))-1, "kept-fresh")
		for at := 0; at < len(text); at += 500 {
			mustEdit(b, doc, at, at, " ")
			mustEdit(b, doc, at, at+1, "")
		}
		b.ReportMetric((liveHeap()-before)/float64(len(text))-1, "kept-edited-all-over")
		runtime.KeepAlive(doc)
	}
}

// BenchmarkKeystroke types a letter into code, or erases it again.
func BenchmarkKeystroke(b *testing.B) {
	for _, size := range []int{100 << 10, 1 << 20, 100 << 20} {
		doc, rng := open(b, load(b, "go"), goSource(b, size)), rand.New(rand.NewSource(1))
		var far, near []int
		for len(far) < 1<<15 {
			if tok, _, _ := doc.Find(ByBytes, rng.Intn(doc.Len())); tok.Class != "comment" && tok.Class != "string" && tok.End-tok.Start < 30 {
				far = append(far, tok.Start+1)
			}
		}
		for tok := range doc.Tokens(doc.Len()/2, doc.Len()/2+5000) {
			if tok.Class != "comment" && tok.Class != "string" && tok.End-tok.Start < 30 {
				near = append(near, tok.Start+1)
			}
		}
		name := fmt.Sprintf("%dKB/", size>>10)
		b.Run(name+"near", func(b *testing.B) { typeAt(b, doc, near, false) })
		b.Run(name+"near+snapshot", func(b *testing.B) { typeAt(b, doc, near, true) })
		b.Run(name+"far", func(b *testing.B) { typeAt(b, doc, far, false) })
	}
}

// typeAt makes each edit at the next site. A letter typed in one step is erased
// two steps later, so that no edit is at the site of the one before.
func typeAt(b *testing.B, doc *Document, sites []int, snapshots bool) {
	b.ReportAllocs()
	key := []byte{'x'}
	for i := 0; i < b.N; i += 4 {
		first, second := sites[i/2%len(sites)], sites[(i/2+1)%len(sites)]
		low, high := min(first, second), max(first, second)
		for _, e := range [...]struct{ at, erased int }{{high, 0}, {low, 0}, {high + 1, 1}, {low, 1}} {
			if _, err := doc.Edit(e.at, e.at+e.erased, key[e.erased:]); err != nil {
				b.Fatal(err)
			}
			if snapshots {
				doc.Snapshot()
			}
		}
	}
}

// BenchmarkBacktick types and erases a backtick at the top of a big file, which
// turns every raw string inside out.
func BenchmarkBacktick(b *testing.B) {
	unit := []byte("var a = `x := f(y, 1) + z[2]`; b := g(a, 3) + c[4]\n")
	doc := open(b, load(b, "go"), bytes.Repeat(unit, 10<<20/len(unit)))
	b.SetBytes(2 * int64(doc.Len()))
	b.ReportAllocs()
	for b.Loop() {
		mustEdit(b, doc, 0, 0, "`")
		mustEdit(b, doc, 0, 1, "")
	}
}

func BenchmarkTokens(b *testing.B) {
	doc := open(b, load(b, "go"), goSource(b, 1<<20))
	b.SetBytes(int64(doc.Len()))
	for b.Loop() {
		for range doc.Tokens(0, doc.Len()) {
		}
	}
}
