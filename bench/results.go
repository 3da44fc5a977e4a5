package main

import (
	"cmp"
	"errors"
	"math"
	"os"
	"slices"
	"strings"

	"github.com/lexls/lexls/bench/internal/report"
)

// results are the tables that the summary and the chart draw on. One stays empty if its workload does not run.
type results struct {
	first, batch, start, kept                            report.Table
	scan, open, near, far, huge, reps, memory, roundTrip report.Table
	highlight, programs                                  report.Table
	beside, backtick                                     report.Table

	scarce []string // languages with so little text that their first pass is mostly compiling
}

// summary gives the main ratios of the workloads that ran.
func (r *results) summary() *report.Table {
	table := &report.Table{Title: "In brief", Caption: "Each ratio is of two figures from this run.", Format: report.Number}
	add := func(name string, figure float64) {
		if !math.IsNaN(figure) {
			table.Set(name, "lexls", figure)
		}
	}
	// addLeast names the language with the least figure.
	addLeast := func(name string, t *report.Table, figure func(row string) float64) {
		rows := slices.DeleteFunc(slices.Clone(t.Rows), func(row string) bool { return row == togetherRow })
		slices.SortStableFunc(rows, func(a, b string) int { return cmp.Compare(figure(a), figure(b)) })
		if len(rows) > 0 {
			add(name+": the least, "+rows[0], figure(rows[0]))
		}
	}
	column := func(t *report.Table, name string) func(string) float64 {
		return func(row string) float64 { return t.Get(row, name) }
	}
	add("First pass, all languages together, times go/scanner's speed", r.first.Get(togetherRow, firstColumn))
	ample := &report.Table{Rows: r.ample()}
	addLeast("First pass, one language with enough text, times go/scanner's speed", ample, column(&r.first, firstColumn))
	addLeast("The same as a user's grammar", ample, column(&r.first, usersColumn))
	add("First pass over 10 MB of Go, in batch, times re2go's speed", r.batch.Get(byFileRow, timesRe2goColumn))
	addLeast("Second pass, times the first's speed", &r.first, func(row string) float64 {
		return r.first.Get(row, secondColumn) / r.first.Get(row, firstColumn)
	})
	addLeast("One small file, times chroma's speed", &r.start, column(&r.start, timesChromaColumn))
	addLeast("The same from start to exit", &r.start, column(&r.start, wholeColumn))
	for _, name := range []string{htmlColumn, terminalColumn, adapterColumn, programColumn} {
		add(name+", times chroma's speed: "+togetherRow, r.highlight.Get(togetherRow, name))
		addLeast(name+", times chroma's speed", &r.highlight, column(&r.highlight, name))
	}
	add("The small program's size, over that of the one on chroma", r.programs.Get("lexls", "MB")/r.programs.Get("chroma", "MB"))
	add("MB that a language keeps with eight scans open, on average", r.kept.Get(averageRow, scanningColumn))

	scanRatio := func(row, peer string) float64 { return r.scan.Get(row, "10 MB") / r.scan.Get(peer, "10 MB") }
	add("Go that was scanned before, in batch, times re2go's speed", scanRatio(batchRow, re2goRow))
	add("The same with `Lexer.Tokens`, times go/scanner's speed", scanRatio(tokensRow, goScannerRow))
	speedUp := func(t *report.Table, peer, column string) float64 {
		return t.Get(peer, column) / t.Get(lexlsRow, column)
	}
	add("Opening 10 MB, times tree-sitter's speed", speedUp(&r.open, treeSitterRow, "10 MB"))
	add("A key in 1 MB, times tree-sitter's speed", speedUp(&r.near, treeSitterRow, "1 MB"))
	add("A key in 1 MB, times vscode-textmate's speed", speedUp(&r.near, textMateRow, "1 MB"))
	add("A change and its tokens over LSP, times gopls' speed", speedUp(&r.roundTrip, goplsRow, roundTripColumn))

	over := func(t *report.Table, column, base string) float64 {
		return t.Get(lexlsRow, column) / t.Get(lexlsRow, base)
	}
	add("Time of a key in 100 MB, over one in 100 KB", over(&r.near, "100 MB", "100 KB"))
	add("The same for a far key", over(&r.far, "100 MB", "100 KB"))
	add("Time of a key in a comment of 10 MB, over an ordinary key", over(&r.huge, "Comment of 10 MB", ordinaryColumn))
	add("The same in a string of 10 MB", over(&r.huge, "String of 10 MB", ordinaryColumn))
	overIdle := func(row string) float64 { return r.beside.Get(row, medianColumn) / r.beside.Get(idleRow, medianColumn) }
	add("Time of a key over LSP while 100 MB opens, over one in an idle server", overIdle(openingRow))
	add("The same while a slow grammar runs", overIdle(slowRow))
	for _, row := range r.backtick.Rows {
		add("Time of a backtick at the top of 100 MB, over one in 1 MB: "+strings.ToLower(row), r.backtick.Get(row, "100 MB")/r.backtick.Get(row, "1 MB"))
	}
	add("Reps' worst cases, steepest growth in time for ten times the text", r.steepestGrowth())
	add("Bytes that a document keeps for each byte of text", r.memory.Get(lexlsRow, "10 MB"))
	return table
}

// ample lists the rows of the first pass that rest on enough text.
func (r *results) ample() []string {
	return slices.DeleteFunc(slices.Clone(r.first.Rows), func(row string) bool { return slices.Contains(r.scarce, row) })
}

func (r *results) steepestGrowth() float64 {
	if len(r.reps.Rows) == 0 {
		return math.NaN()
	}
	steepest := 0.0
	for _, row := range r.reps.Rows {
		if !strings.HasPrefix(row, lexlsRow) {
			continue
		}
		for i, larger := range r.reps.Columns[1:] {
			steepest = max(steepest, repsStep*r.reps.Get(row, larger)/r.reps.Get(row, r.reps.Columns[i]))
		}
	}
	return steepest
}

func (r *results) drawChart(path string) error {
	if path == "" {
		return nil
	}
	if len(r.first.Rows)+len(r.open.Rows)+len(r.near.Rows) == 0 {
		return errors.New("no chart: it needs the first, open or keystroke workload")
	}
	return os.WriteFile(path, report.Chart(lexlsRow,
		report.Panel{Title: "A first pass, in multiples of go/scanner's speed on Go (longer is better)", Table: r.firstBars(), Column: firstColumn},
		report.Panel{Title: "Opening 1 MB (shorter is better)", Table: &r.open, Column: "1 MB"},
		report.Panel{Title: "A keystroke in 1 MB (shorter is better)", Table: &r.near, Column: "1 MB"},
	), 0o644)
}

// firstBars names the rows as lexls' own, and adds the yardstick that they are multiples of.
func (r *results) firstBars() *report.Table {
	bars := &report.Table{Format: r.first.Format}
	const mostBars = 24 // the commonest languages come first
	rows := r.ample()
	for _, row := range rows[:min(len(rows), mostBars)] {
		bars.Set(lexlsRow+", "+row, firstColumn, r.first.Get(row, firstColumn))
		bars.Set(goScannerRow, firstColumn, 1)
	}
	return bars
}
