package main

import (
	"time"

	"github.com/lexls/lexls/bench/internal/consume"
	"github.com/lexls/lexls/bench/internal/measure"
	"github.com/lexls/lexls/bench/internal/report"
	"github.com/lexls/lexls/corpus"
	"github.com/lexls/lexls/incremental"
)

// positions is how many neighbouring offsets a turn converts.
const positions = 5000

func (b *bench) read() ([]*report.Table, error) {
	const size = 10 * mb
	table := &report.Table{Title: "Reading an open document", Caption: "Best turn, in " + report.Size(size) + ".", Format: report.Seconds}
	var c contest
	for i, text := range [][]byte{b.corpus.Text(size), corpus.HugeLine(size)} {
		doc, err := incremental.New(b.lexer, text)
		if err != nil {
			return nil, err
		}
		column := []string{"Code", "One line"}[i]
		c.add(table, "All the tokens", column, best, func(int) ([]time.Duration, error) {
			return measure.Time(func() { readTokens(doc) }), nil
		})
		each := func(t *measure.Trial) float64 { return t.Best() / positions }
		c.add(table, "An offset to a position in UTF-16, and back", column, each, func(int) ([]time.Duration, error) {
			return measure.Time(func() { convertPositions(doc) }), nil
		})
	}
	return []*report.Table{table}, b.hold(&c)
}

func readTokens(doc *incremental.Document) {
	sum := 0
	for tok := range doc.Tokens(0, doc.Len()) {
		sum += tok.End - tok.Start + len(tok.Kind)
	}
	consume.Use(sum)
}

func convertPositions(doc *incremental.Document) {
	for i := range positions {
		consume.Use(doc.Offset(doc.Position(doc.Len()/2+i, incremental.UTF16), incremental.UTF16))
	}
}
