package main

import (
	"bytes"
	"fmt"
	"time"

	"github.com/lexls/lexls/bench/internal/generated"
	"github.com/lexls/lexls/bench/internal/measure"
	"github.com/lexls/lexls/bench/internal/report"
	"github.com/lexls/lexls/lexer"
)

const repsStep = 10

// repsSizes grow by repsStep, and are multiples of every case's unit.
var repsSizes = []int{3 * kb, 30 * kb, 300 * kb, 3 * mb}

// quadraticLimit is the largest text for flex: the next size would take it minutes.
const quadraticLimit = 30 * kb

// A repsCase makes a backtracking scanner read to the end of the text for every token.
type repsCase struct {
	name  string
	rules string
	unit  string // repeated to make the text; each one is a token
	flex  generated.Scan
}

func (b *bench) repsCases() []repsCase {
	return []repsCase{
		{"`abc | (abc)*d` on `abcabc…`", "short = \"abc\"\nlong = /(abc)*d/\n", "abc", b.generated.FlexABC},
		{"`a*b` on `aaa…`", "run = /a*b/\n", "a", b.generated.FlexAB},
	}
}

func (r repsCase) grammar() []byte { return []byte("language reps\n" + r.rules) }

func (r repsCase) text(size int) []byte { return bytes.Repeat([]byte(r.unit), size/len(r.unit)) }

// repsBudget gives the largest text several turns.
const repsBudget = 2 * time.Second

func (b *bench) reps() ([]*report.Table, error) {
	table := &b.results.reps
	*table = report.Table{
		Title:   "Reps' worst cases",
		Caption: "Time for each byte, best turn. It stays level if a scan is linear, and grows tenfold from one column to the next if it is quadratic.",
		Format:  report.Seconds,
	}
	c := contest{budget: repsBudget}
	for _, worst := range b.repsCases() {
		lx, err := lexer.Compile("reps.lexls", worst.grammar())
		if err != nil {
			return nil, err
		}
		for _, size := range repsSizes {
			eachByte := func(t *measure.Trial) float64 { return t.Best() / float64(size) }
			for _, s := range worst.scans(lx, size) {
				c.add(table, s.name, report.Size(size), eachByte, s.turn)
			}
		}
	}
	return []*report.Table{table}, b.hold(&c)
}

func (r repsCase) scans(lx *lexer.Lexer, size int) []scan {
	want := size / len(r.unit)
	check := func(tokens int) (int, error) {
		if tokens != want {
			return 0, fmt.Errorf("%d tokens, want %d", tokens, want)
		}
		return tokens, nil
	}
	text := r.text(size)
	spans := make([]lexer.Span, 0, want)
	scans := []scan{{lexlsRow + ", " + r.name, 1, func() (_ int, err error) {
		if spans, err = lx.AppendSpans(spans[:0], text); err != nil {
			return 0, err
		}
		return check(len(spans))
	}}}
	if size > quadraticLimit {
		return scans
	}
	padded := generated.Pad(text)
	buffer := padded.Buffer()
	return append(scans, scan{"flex, " + r.name, 1, func() (int, error) { return check(len(r.flex(buffer, padded))) }})
}
