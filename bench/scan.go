package main

import (
	"fmt"
	"runtime"
	"time"

	"github.com/lexls/lexls/bench/internal/consume"
	"github.com/lexls/lexls/bench/internal/consume/chroma"
	"github.com/lexls/lexls/bench/internal/generated"
	"github.com/lexls/lexls/bench/internal/measure"
	"github.com/lexls/lexls/bench/internal/report"
	"github.com/lexls/lexls/lexer"
)

// The rows that the summary refers to.
const (
	batchRow     = "lexls batch, one core"
	tokensRow    = "lexls `Lexer.Tokens`"
	re2goRow     = "re2go, storing"
	goScannerRow = "go/scanner"
)

// A scan reads a whole text and returns the number of its tokens.
type scan struct {
	name  string
	cores int
	run   func() (tokens int, err error)
}

func (b *bench) scan() ([]*report.Table, error) {
	speeds := &b.results.scan
	*speeds = report.Table{Title: "Go that was scanned before", Caption: "MB/s, best turn; more is better.", Format: report.Number}
	var c contest
	for _, size := range []int{1 * mb, 10 * mb} {
		text := b.corpus.Text(size)
		if err := b.generated.Verify(text); err != nil {
			return nil, err
		}
		speed := func(t *measure.Trial) float64 { return float64(len(text)) / mb / t.Best() }
		for _, s := range b.scans(text) {
			c.add(speeds, s.name, report.Size(size), speed, s.turn)
		}
	}
	if err := b.hold(&c); err != nil {
		return nil, err
	}
	allocations, err := b.countAllocations()
	return []*report.Table{speeds, allocations}, err
}

func (s scan) turn(int) (times []time.Duration, err error) {
	runtime.GC() // Nobody pays for another's garbage.
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(s.cores))
	times = measure.Time(func() { _, err = s.run() })
	return times, err
}

func (b *bench) scans(text []byte) []scan {
	padded := generated.Pad(text)
	buffer := padded.Buffer()
	// Both buffers are filled once, so that no turn pays for fresh pages.
	b.generated.Re2go(buffer, padded)
	spans, _ := b.lexer.AppendSpansParallel(nil, text, 2) // The turns report any error.
	keep := func(filled []lexer.Span, err error) (int, error) {
		spans = filled
		return len(filled), err
	}
	scans := []scan{
		{"lexls batch, two cores", 2, func() (int, error) { return keep(b.lexer.AppendSpansParallel(spans[:0], text, 2)) }},
		{batchRow, 1, func() (int, error) { return keep(b.lexer.AppendSpans(spans[:0], text)) }},
		{tokensRow, 1, func() (int, error) { return consume.Tokens(b.lexer, text), nil }},
		{re2goRow, 1, func() (int, error) { return len(b.generated.Re2go(buffer, padded)), nil }},
		{"re2go, consuming", 1, func() (int, error) {
			tokens, sum := b.generated.Re2goSum(padded)
			consume.Use(sum)
			return tokens, nil
		}},
		{"flex, storing", 1, func() (int, error) { return len(b.generated.Flex(buffer, padded)), nil }},
		{goScannerRow, 1, func() (int, error) { return consume.GoScanner(text), nil }},
	}
	if len(text) <= slowPeerLimit {
		source := string(text)
		scans = append(scans, scan{"chroma", 1, func() (int, error) { return chroma.Tokens("go", source) }})
	}
	return scans
}

func (b *bench) countAllocations() (*report.Table, error) {
	const size = 1 * mb
	table := &report.Table{
		Title:   "Tokens and allocations",
		Caption: fmt.Sprintf("One scan of %s, counted on Go's heap.", report.Size(size)),
		Format:  report.Number,
	}
	for _, s := range b.scans(b.corpus.Text(size)) {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		tokens, err := s.run()
		runtime.ReadMemStats(&after)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", s.name, err)
		}
		table.Set(s.name, "Tokens", float64(tokens))
		table.Set(s.name, "Allocations for 1,000 tokens", 1000*float64(after.Mallocs-before.Mallocs)/float64(tokens))
	}
	return table, nil
}
