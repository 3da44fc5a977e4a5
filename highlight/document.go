package highlight

import (
	"iter"

	"github.com/lexls/lexls/incremental"
	"github.com/lexls/lexls/lexer"
)

// A Color is "#rrggbb", or an index into a terminal's colours from "0" to "255", or "" for none.
type Color string

// A Style is how a piece of text looks. Where it has no colour, that of [Theme.Base] shows.
type Style struct {
	Foreground, Background                 Color
	Bold, Italic, Underline, Strikethrough bool
}

// A Span is a piece of a line. Start and End are offsets in the document.
type Span struct {
	Start, End int
	Style      Style
}

// A Document is an [incremental.Document] or an [incremental.Snapshot].
type Document interface {
	Line(n int) (start, end int)
	Tokens(from, to int) iter.Seq[lexer.Token]
}

// Base returns the colours of plain text and of the background. A theme that suits any background has none.
func (t *Theme) Base() Style { return t.orDefault().base().style() }

// Style returns the style of the tokens of a type.
func (t *Theme) Style(typ *lexer.Type) Style { return t.orDefault().look(typ).style() }

func (l look) style() Style {
	return Style{
		Foreground: l.foreground.color.public(), Background: l.background.color.public(),
		Bold: l.effects.has(bold), Italic: l.effects.has(italic),
		Underline: l.effects.has(underline) || l.effects.has(wavy), Strikethrough: l.effects.has(struck),
	}
}

// Spans yields the spans that tile a line of doc, without its end. Lines count from 0, as a document's do.
// What a draft has not yet scanned is one span with no style. Stopping at the edge of the screen saves the rest
// of the work. Showing the control characters in the text safely is the caller's task.
func (t *Theme) Spans(doc Document, line int) iter.Seq[Span] {
	return func(yield func(Span) bool) {
		start, end := doc.Line(line)
		if start == end {
			return
		}
		for token := range doc.Tokens(start, end) {
			span := Span{start, min(token.End, end), t.Style(token.Type)}
			if !yield(span) {
				return
			}
			start = span.End
		}
		if start < end {
			yield(Span{Start: start, End: end})
		}
	}
}

// ChangedLines returns the first and the last line that doc's latest edit may have changed, in text or in style.
// They count from 0. The lines after them are as they were, but have moved if doc.Lines has changed.
func ChangedLines(doc *incremental.Document, change incremental.Change) (first, last int) {
	first = doc.Position(change.Start.Bytes, incremental.UTF8).Line
	return first, doc.Position(change.NewEnd.Bytes, incremental.UTF8).Line
}
