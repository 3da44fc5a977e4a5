package render

import (
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/lexls/lexls/internal/tools/printable"
	"github.com/lexls/lexls/lexer"
)

// TerminalOptions says how text is shown in a terminal.
type TerminalOptions struct {
	Color     bool
	Theme     Theme
	Headings  bool // name each file above its text
	FinalLine bool // end a last line that has no end, so that the prompt starts its own
}

type terminal struct {
	painter
	options TerminalOptions
	files   int
}

// NewTerminal returns a Writer of text with escape sequences for colours.
func NewTerminal(w io.Writer, options TerminalOptions) Writer {
	opening := func(t *lexer.Type) string {
		if !options.Color {
			return ""
		}
		return escapeSequence(styleWords(t), options.Theme)
	}
	return &terminal{painter: newPainter(sink{to: w}, opening, "\x1b[0m", nil), options: options}
}

func escapeSequence(words []string, theme Theme) string {
	var codes []string
	var color *hue
	for _, rule := range styleRules {
		if !rule.appliesTo(words) {
			continue
		}
		if rule.hue != nil {
			color = rule.hue
		}
		if rule.effect != nil && !slices.Contains(codes, rule.effect.sgr) {
			codes = append(codes, rule.effect.sgr)
		}
	}
	if color != nil {
		codes = append(codes, foreground(int(color.shade(theme))))
	}
	if len(codes) == 0 {
		return ""
	}
	return "\x1b[" + strings.Join(codes, ";") + "m"
}

func foreground(index int) string {
	switch {
	case index < 8:
		return strconv.Itoa(30 + index)
	case index < 16:
		return strconv.Itoa(90 + index - 8)
	}
	return "38;5;" + strconv.Itoa(index)
}

var heading = &lexer.Type{Class: "strong"}

func (t *terminal) StartFile(name, _ string) {
	if t.endText() {
		t.add("\n")
	}
	if t.files++; !t.options.Headings {
		return
	}
	if t.files > 1 {
		t.add("\n")
	}
	t.Token(lexer.Token{Type: heading}, []byte("==> "+printable.Line(name)+" <==\n"))
}

// Flush leaves no colour in force, in case the program is interrupted while it waits.
func (t *terminal) Flush() error {
	t.setStyle("")
	return t.sink.Flush()
}

func (t *terminal) Close() error {
	if t.endText() && t.options.FinalLine {
		t.add("\n")
	}
	return t.Flush()
}
