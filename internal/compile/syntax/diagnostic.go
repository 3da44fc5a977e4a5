package syntax

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode"
)

// Severity says how much a diagnostic matters.
type Severity string

// The severities, as `lexls check` prints them.
const (
	Error   Severity = "error"
	Warning Severity = "warning"
	Hint    Severity = "hint"
)

// A Diagnostic is a remark on a place in a grammar.
type Diagnostic struct {
	Span     Span
	Severity Severity
	Message  string // the cause
	Remedy   string // what to do about it
}

// String gives the diagnostic on one line.
func (d Diagnostic) String() string {
	line, column := d.Span.Position()
	return Printable(fmt.Sprintf("%s:%d:%d: %s: %s", d.Span.Source.File, line, column, d.Severity, d.Message))
}

// excerptReach is how many characters of a long line Render shows on each side of the caret.
const excerptReach = 100

// Render gives the diagnostic with its source line, a caret and the remedy.
func (d Diagnostic) Render() string {
	text, end := d.Span.Source.Text, d.Span.lineEnd()
	before := []rune(string(text[d.Span.lineStart():d.Span.Start]))
	before = before[max(0, len(before)-excerptReach):]
	rest := []rune(string(text[d.Span.Start:end]))
	rest = rest[:min(len(rest), excerptReach)]
	marked := min(len(rest), len([]rune(string(text[d.Span.Start:min(d.Span.End, end)]))))

	line, _ := d.Span.Position()
	number := fmt.Sprint(line)
	gutter := strings.Repeat(" ", len(number))
	padding := strings.Map(func(r rune) rune {
		if r == '\t' {
			return r
		}
		return ' '
	}, string(before))

	rendered := fmt.Sprintf("%s\n %s | %s\n %s | %s%s\n", d, number, Printable(string(before)+string(rest)),
		gutter, padding, strings.Repeat("^", max(1, marked)))
	if d.Remedy != "" {
		rendered += fmt.Sprintf(" %s = %s\n", gutter, Printable(d.Remedy))
	}
	return rendered
}

// Printable replaces the control characters that a terminal would obey. Unlike
// package printable it keeps one character for each, so that carets line up.
func Printable(text string) string {
	return strings.Map(func(r rune) rune {
		if r != '\t' && (unicode.IsControl(r) || unicode.Is(unicode.Bidi_Control, r)) {
			return unicode.ReplacementChar
		}
		return r
	}, text)
}

// MaxDiagnostics bounds a report: nobody reads past a hundred.
const MaxDiagnostics = 100

// A Log collects diagnostics, each one once.
type Log struct{ list []*Diagnostic }

// Errorf adds an error and returns it, so that the caller can set its remedy.
func (l *Log) Errorf(at Span, format string, args ...any) *Diagnostic {
	return l.Add(Diagnostic{Span: at, Severity: Error, Message: fmt.Sprintf(format, args...)})
}

// Add adds a diagnostic and returns it.
func (l *Log) Add(d Diagnostic) *Diagnostic {
	repeats := func(old *Diagnostic) bool { return old.Span == d.Span && old.Message == d.Message }
	if !l.Full() && !slices.ContainsFunc(l.list, repeats) {
		l.list = append(l.list, &d)
	}
	return &d
}

// Full reports whether further diagnostics are dropped.
func (l *Log) Full() bool { return len(l.list) >= MaxDiagnostics }

// Len returns the number of diagnostics so far.
func (l *Log) Len() int { return len(l.list) }

// Sorted returns the diagnostics by file and position.
func (l *Log) Sorted() []Diagnostic {
	var sorted []Diagnostic
	for _, d := range l.list {
		sorted = append(sorted, *d)
	}
	slices.SortStableFunc(sorted, func(a, b Diagnostic) int {
		return cmp.Or(cmp.Compare(a.Span.Source.File, b.Span.Source.File), cmp.Compare(a.Span.Start, b.Span.Start))
	})
	return sorted
}
