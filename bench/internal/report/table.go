// Package report writes the benchmark's figures as Markdown and SVG.
package report

import (
	"bytes"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
)

// A Table holds a figure for each row and column that was measured, in the order of their first use.
type Table struct {
	Title   string
	Caption string // what the figures are
	Format  func(float64) string

	Rows, Columns []string
	figures       map[[2]string]float64
}

// Set records a figure.
func (t *Table) Set(row, column string, figure float64) {
	if !slices.Contains(t.Rows, row) {
		t.Rows = append(t.Rows, row)
	}
	if !slices.Contains(t.Columns, column) {
		t.Columns = append(t.Columns, column)
	}
	if t.figures == nil {
		t.figures = map[[2]string]float64{}
	}
	t.figures[[2]string{row, column}] = figure
}

// Get returns a figure, or NaN if it was not measured, so that all that follows from it is NaN too.
func (t *Table) Get(row, column string) float64 {
	if figure, ok := t.figures[[2]string{row, column}]; ok {
		return figure
	}
	return math.NaN()
}

// AddAverage adds a row with the mean of each column.
func (t *Table) AddAverage(name string) {
	rows := t.Rows
	for _, column := range t.Columns {
		sum := 0.0
		for _, row := range rows {
			sum += t.Get(row, column)
		}
		t.Set(name, column, sum/float64(len(rows)))
	}
}

// Markdown renders the table under its title and caption.
func (t *Table) Markdown() string {
	lines := [][]string{append([]string{""}, t.Columns...)}
	for _, row := range t.Rows {
		line := []string{row}
		for _, column := range t.Columns {
			cell := "skipped"
			if figure := t.Get(row, column); !math.IsNaN(figure) {
				cell = t.Format(figure)
			}
			line = append(line, cell)
		}
		lines = append(lines, line)
	}
	return fmt.Sprintf("### %s\n\n%s\n\n%s\n", t.Title, t.Caption, grid(lines))
}

// grid renders a heading line and rows, with all columns but the first aligned right.
func grid(lines [][]string) string {
	var out strings.Builder
	for i, line := range lines {
		out.WriteString("| " + strings.ReplaceAll(strings.Join(line, "\t"), "|", `\|`) + " |\n")
		if i == 0 {
			out.WriteString("|---|" + strings.Repeat("--:|", len(line)-1) + "\n")
		}
	}
	return strings.ReplaceAll(out.String(), "\t", " | ")
}

// Number gives three significant digits, or all that stand before the point.
func Number(x float64) string {
	decimals := 0
	if x != 0 {
		decimals = max(0, 2-int(math.Floor(math.Log10(math.Abs(x)))))
	}
	return strconv.FormatFloat(x, 'f', decimals, 64)
}

// Count gives a whole number.
func Count(x float64) string { return strconv.FormatFloat(x, 'f', 0, 64) }

// Seconds gives a time in the unit that suits it.
func Seconds(s float64) string {
	switch {
	case s >= 1:
		return Number(s) + " s"
	case s >= 1e-3:
		return Number(s*1e3) + " ms"
	case s >= 1e-6:
		return Number(s*1e6) + " µs"
	}
	return Number(s*1e9) + " ns"
}

// Size names a round number of bytes, in powers of 1000.
func Size(n int) string {
	if n >= 1e6 {
		return fmt.Sprintf("%g MB", float64(n)/1e6)
	}
	return fmt.Sprintf("%g KB", float64(n)/1e3)
}

const (
	beginMarker = "<!-- begin results -->\n"
	endMarker   = "<!-- end results -->"
)

// Splice replaces what stands between the markers of a Markdown page.
func Splice(page []byte, results string) ([]byte, error) {
	before, rest, _ := bytes.Cut(page, []byte(beginMarker))
	_, after, found := bytes.Cut(rest, []byte(endMarker))
	if !found {
		return nil, fmt.Errorf("no line %s with %s after it", strings.TrimSpace(beginMarker), endMarker)
	}
	return slices.Concat(before, []byte(beginMarker+"\n"+results+endMarker), after), nil
}
