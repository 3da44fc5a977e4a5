package engine

import (
	"unicode/utf16"

	"github.com/lexls/lexls/internal/compile/syntax"
	"github.com/lexls/lexls/internal/tools/check"
)

type checkRequest struct {
	Grammar string `json:"grammar"`
}

type report struct {
	Diagnostics []diagnostic `json:"diagnostics"`
	Modes       []figures    `json:"modes"`
	Foreign     bool         `json:"foreign"` // it is another tool's lexer
}

// A diagnostic's offsets count UTF-16 units. One in another file is at 0, and its message names the place.
type diagnostic struct {
	From     int             `json:"from"`
	To       int             `json:"to"`
	Severity syntax.Severity `json:"severity"`
	Message  string          `json:"message"`
	Remedy   string          `json:"remedy"`
	Cut      string          `json:"cut"` // what to write in its place, if it suggests a cut
}

type figures struct {
	Name    string `json:"name"`
	Summary string `json:"summary"`
	Example string `json:"example"`
}

func checkGrammar(request checkRequest) (*report, error) {
	source := []byte(request.Grammar)
	checked := check.Grammar(grammarFile, source, resolverFor(source))
	result := &report{Diagnostics: []diagnostic{}, Modes: []figures{}}
	for _, d := range checked.Diagnostics {
		shown := diagnostic{Severity: d.Severity, Message: d.String(), Remedy: d.Remedy}
		if in := d.Span.Source; in != nil && in.File == grammarFile {
			shown.From, shown.To, shown.Message = units(in.Text[:d.Span.Start]), units(in.Text[:d.Span.End]), d.Message
		}
		for _, cut := range checked.Cuts {
			if d.Severity == syntax.Hint && cut.Span == d.Span {
				shown.Cut = cut.Replacement
			}
		}
		result.Diagnostics = append(result.Diagnostics, shown)
	}
	if checked.HasErrors() {
		result.Foreign = isForeign(request.Grammar)
		return result, nil // The figures would mislead.
	}
	for _, m := range checked.Modes {
		if m.Inherited {
			continue
		}
		shown := figures{Name: m.Name, Summary: m.Summary()}
		if m.Example != nil {
			shown.Example = m.Example.String()
		}
		result.Modes = append(result.Modes, shown)
	}
	return result, nil
}

func units(text []byte) (n int) {
	for _, r := range string(text) {
		n += utf16.RuneLen(r)
	}
	return n
}
