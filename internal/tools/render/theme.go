package render

import (
	"fmt"
	"slices"
	"strings"

	"github.com/lexls/lexls/lexer"
)

// A Theme chooses the shade of each colour.
type Theme string

// The themes.
const (
	// Auto suits any background: a page follows the reader's preference, and a
	// terminal gets middle shades that can be read on both dark and light.
	Auto  Theme = "auto"
	Dark  Theme = "dark"
	Light Theme = "light"
	// ANSI leaves the shades to the terminal's own 16 colours. A page treats it as Auto.
	ANSI Theme = "ansi"
)

// ForTerminal refines Auto by the value of COLORFGBG, in which some terminals
// give their colours as "FOREGROUND;BACKGROUND", out of the first 16.
func (t Theme) ForTerminal(colorFgBg string) Theme {
	if t != Auto {
		return t
	}
	switch colorFgBg[strings.LastIndexByte(colorFgBg, ';')+1:] {
	case "0", "8":
		return Dark
	case "7", "15":
		return Light
	}
	return Auto
}

// A hue is one colour in each theme, as indexes into xterm's 256 colours.
type hue struct {
	name                      string
	middle, dark, light, ansi uint8
}

var (
	purple = &hue{"purple", 133, 176, 90, 5}
	blue   = &hue{"blue", 32, 75, 26, 4}
	slate  = &hue{"slate", 67, 110, 61, 4}
	teal   = &hue{"teal", 30, 79, 24, 6}
	green  = &hue{"green", 64, 150, 28, 2}
	yellow = &hue{"yellow", 136, 221, 94, 3}
	orange = &hue{"orange", 166, 215, 130, 3}
	red    = &hue{"red", 196, 203, 160, 1}
	pink   = &hue{"pink", 168, 211, 161, 1}
	grey   = &hue{"grey", 244, 246, 242, 8}
	sage   = &hue{"sage", 66, 109, 59, 8}

	hues = []*hue{purple, blue, slate, teal, green, yellow, orange, red, pink, grey, sage}
)

func (h *hue) shade(theme Theme) uint8 {
	switch theme {
	case Dark:
		return h.dark
	case Light:
		return h.light
	case ANSI:
		return h.ansi
	}
	return h.middle
}

// rgb gives one of xterm's colours past the first 16: a cube, then greys.
func rgb(index uint8) string {
	if index >= 232 {
		level := 8 + 10*(index-232)
		return fmt.Sprintf("#%02x%02x%02x", level, level, level)
	}
	levels, n := [6]uint8{0, 95, 135, 175, 215, 255}, index-16
	return fmt.Sprintf("#%02x%02x%02x", levels[n/36], levels[n/6%6], levels[n%6])
}

// An effect is a way to set text, in a terminal and in CSS.
type effect struct{ sgr, css string }

var (
	bold      = &effect{"1", "font-weight: 600"}
	italic    = &effect{"3", "font-style: italic"}
	underline = &effect{"4", "text-decoration: underline"}
	struck    = &effect{"9", "text-decoration: line-through"}
	wavy      = &effect{"4", "text-decoration: underline wavy var(--red)"}
)

// A styleRule applies to a token that has all the words of one of its
// selectors, as its type or as modifiers.
type styleRule struct {
	selectors string
	hue       *hue
	effect    *effect
}

// styleRules is the whole theme. Effects add up, and the last hue wins.
var styleRules = []styleRule{
	{"keyword modifier", purple, nil},
	{"function method event", blue, nil},
	{"type class enum interface struct typeParameter namespace", teal, nil},
	{"variable property operator", slate, nil},
	{"parameter", nil, italic},
	{"string", green, nil},
	{"number enumMember", orange, nil},
	{"regexp", pink, nil},
	{"macro decorator label", yellow, nil},
	{"comment", grey, italic},

	{"tag", blue, nil},
	{"attribute", yellow, nil},
	{"punctuation", grey, nil},
	{"constant", orange, nil},
	{"inserted", green, nil},
	{"deleted", red, nil},

	{"escape variable.defaultLibrary", pink, nil},
	{"variable.readonly", orange, nil},
	{"function.defaultLibrary method.defaultLibrary", nil, italic},
	{"declaration definition", nil, bold},
	{"documentation", sage, italic},
	{"deprecated", nil, struck},

	{"heading", blue, bold},
	{"strong", nil, bold},
	{"emphasis", nil, italic},
	{"link", blue, underline},

	{"debug", grey, nil},
	{"info", green, nil},
	{"warning", yellow, bold},
	{"error conflict", red, bold},

	{"invalid", nil, wavy},
}

// styleWords returns the type and modifiers of t's class, and "invalid" if t
// is. An invalid token keeps its class; with none, it counts as an error.
func styleWords(t *lexer.Type) []string {
	words := strings.FieldsFunc(t.Class, func(r rune) bool { return r == '.' })
	switch {
	case t.Invalid && len(words) == 0:
		return []string{"error", "invalid"}
	case t.Invalid:
		return append(words, "invalid")
	}
	return words
}

func (r styleRule) appliesTo(words []string) bool {
	lacks := func(word string) bool { return !slices.Contains(words, word) }
	for selector := range strings.FieldsSeq(r.selectors) {
		if !slices.ContainsFunc(strings.Split(selector, "."), lacks) {
			return true
		}
	}
	return false
}
