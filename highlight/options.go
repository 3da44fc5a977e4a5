package highlight

import (
	"fmt"
	"math"
	"slices"
)

// An Option changes the output. One that does not apply to a call is ignored.
type Option func(*config)

type config struct {
	format
	shown    lineRange
	marked   []lineRange
	numbers  bool
	anchored bool
	anchor   string
	codes    bool
	err      error
}

// A format is all that decides how a token is marked up.
type format struct {
	html       bool
	theme      *Theme
	markup     Markup
	depth      Depth
	hideErrors bool
}

func newConfig(options []Option) config {
	c := config{shown: allLines}
	for _, option := range options {
		if option != nil {
			option(&c)
		}
	}
	c.theme = c.theme.orDefault()
	return c
}

// WithTheme chooses the colours. The default, and the meaning of nil, is the built-in theme "auto".
// It does not change HTML that has classes, only its style sheet.
func WithTheme(theme *Theme) Option { return func(c *config) { c.theme = theme } }

// A Markup is a way to style HTML.
type Markup uint8

// The markups.
const (
	// Classes, the default, gives a token its type and modifiers as classes, as in class="string escape".
	Classes Markup = iota
	// Pygments gives it a short class such as "se", for the style sheets of Pygments and chroma.
	Pygments
	// Inline gives it a style attribute, and needs no style sheet.
	Inline
)

// WithMarkup chooses how HTML is styled.
func WithMarkup(markup Markup) Option {
	return func(c *config) {
		if c.markup = markup; markup > Inline {
			c.err = fmt.Errorf("highlight: unknown Markup %d", markup)
		}
	}
}

// A Depth is how many colours a terminal has.
type Depth uint8

// The depths. A colour that a depth lacks becomes the nearest that it has.
const (
	Colors256 Depth = iota // the default
	Colors16
	TrueColor
	NoColor // no escape sequence at all
)

// WithColorDepth says how many colours the terminal has.
func WithColorDepth(depth Depth) Option {
	return func(c *config) {
		if c.depth = depth; depth > NoColor {
			c.err = fmt.Errorf("highlight: unknown Depth %d", depth)
		}
	}
}

// WithLineNumbers puts its number before each line. In a browser, a selection leaves the numbers out.
func WithLineNumbers() Option { return func(c *config) { c.numbers = true } }

// WithAnchors gives each line of HTML the prefix and its number as an id, as in "L7", and makes line numbers links.
func WithAnchors(prefix string) Option {
	return func(c *config) { c.anchored, c.anchor = true, escape(prefix) }
}

// WithLines writes only the lines from first to last, coloured in the context of the whole text.
// Lines count from 1, and a last of 0 means the end. Those that the text lacks are left out.
func WithLines(first, last int) Option { return func(c *config) { c.shown = c.lines(first, last) } }

// WithMarkedLines marks the lines from first to last, counted as for [WithLines]: by a background in HTML, and by
// a > in a terminal's margin. It may be given several times.
func WithMarkedLines(first, last int) Option {
	return func(c *config) { c.marked = append(c.marked, c.lines(first, last)) }
}

// WithoutErrors shows invalid tokens like valid ones. It suits excerpts, which often begin or end within a token.
func WithoutErrors() Option { return func(c *config) { c.hideErrors = true } }

// WithColorCodes turns the colour codes in the text, such as ESC [31m, into colours that go over those of the
// tokens. The lexer does not see them. Every other escape sequence still gets a stand-in.
func WithColorCodes() Option { return func(c *config) { c.codes = true } }

type lineRange struct{ first, last int }

var allLines = lineRange{1, math.MaxInt}

func (c *config) lines(first, last int) lineRange {
	if last == 0 {
		last = math.MaxInt
	}
	switch {
	case first < 1:
		c.err = fmt.Errorf("highlight: there is no line %d: lines count from 1", first)
	case last < first:
		c.err = fmt.Errorf("highlight: the range of lines from %d to %d ends before it starts", first, last)
	}
	return lineRange{first, last}
}

// decorated reports whether a line may have more than its text.
func (c *config) decorated() bool { return c.numbers || c.anchored && c.html || len(c.marked) > 0 }

// isMarked must be asked about lines in order, with the ranges sorted: it drops those that are past.
func (c *config) isMarked(line int) bool {
	for len(c.marked) > 0 && c.marked[0].last < line {
		c.marked = c.marked[1:]
	}
	return len(c.marked) > 0 && c.marked[0].first <= line
}

func (c *config) sortMarked() {
	slices.SortFunc(c.marked, func(a, b lineRange) int { return a.first - b.first })
}
