package check

import (
	"encoding/json"
	"fmt"
	"strings"

	"github.com/lexls/lexls/internal/compile/syntax"
	"github.com/lexls/lexls/internal/tools/printable"
)

// Text gives the report for a terminal. With errors it leaves out the figures, which would mislead.
func (r *Report) Text() string {
	var text strings.Builder
	counts := map[syntax.Severity]int{}
	for _, d := range r.Diagnostics {
		fmt.Fprintln(&text, d.Render())
		counts[d.Severity]++
	}
	inherited := 0
	for _, m := range r.shownModes() {
		if m.Inherited {
			inherited++
			continue
		}
		fmt.Fprintf(&text, "mode %s: %s\n", m.Name, m.Summary())
		if m.Example != nil {
			fmt.Fprintf(&text, "  %s\n", m.Example)
		}
	}
	if inherited > 0 {
		fmt.Fprintf(&text, "%s not shown; --format json has all figures\n", count(inherited, "inherited mode"))
	}
	var totals []string
	for _, severity := range []syntax.Severity{syntax.Error, syntax.Warning, syntax.Hint} {
		if n := counts[severity]; n > 0 {
			totals = append(totals, count(n, string(severity)))
		}
	}
	if len(totals) == 0 {
		totals = []string{"no mistakes"}
	} else if len(r.Diagnostics) == syntax.MaxDiagnostics {
		totals = append(totals, "and perhaps more")
	}
	return text.String() + strings.Join(totals, ", ") + "\n"
}

func count(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}

func (r *Report) shownModes() []Mode {
	if r.HasErrors() {
		return nil
	}
	return r.Modes
}

type jsonMode struct {
	Name      string   `json:"name"`
	States    int      `json:"states"`
	Lookahead *int     `json:"lookahead"`
	Tabulated int      `json:"tabulated"`
	Status    Status   `json:"status"`
	Sampled   bool     `json:"sampled,omitempty"`
	Inherited bool     `json:"inherited,omitempty"`
	Example   *Example `json:"example,omitempty"`
}

type jsonDiagnostic struct {
	File     string          `json:"file"`
	Line     int             `json:"line"`
	Column   int             `json:"column"`
	Severity syntax.Severity `json:"severity"`
	Message  string          `json:"message"`
	Remedy   string          `json:"remedy"`
}

// JSON gives the report as one object on a line.
func (r *Report) JSON() string {
	report := struct {
		Modes       []jsonMode       `json:"modes"`
		Diagnostics []jsonDiagnostic `json:"diagnostics"`
	}{[]jsonMode{}, []jsonDiagnostic{}}
	for _, m := range r.shownModes() {
		report.Modes = append(report.Modes, jsonMode{m.Name, m.States, m.Lookahead, m.Tabulated, m.Status, m.Sampled, m.Inherited, m.Example})
	}
	for _, d := range r.Diagnostics {
		line, column := d.Span.Position()
		report.Diagnostics = append(report.Diagnostics, jsonDiagnostic{d.Span.Source.File, line, column, d.Severity, d.Message, d.Remedy})
	}
	encoded, _ := json.Marshal(report) // strings and numbers cannot fail
	return printable.JSON(encoded) + "\n"
}
