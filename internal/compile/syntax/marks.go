package syntax

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

const (
	// MaxMarkBytes bounds a comment's mark, or a bracket.
	MaxMarkBytes = 16
	// MaxBrackets bounds a file's pairs of brackets.
	MaxBrackets = 32
)

// IsMark reports whether an editor can write text into a line, to begin or end a comment or as a bracket.
func IsMark(text string) bool {
	isBlank := func(r rune) bool { return r == ' ' || !unicode.IsPrint(r) }
	return text != "" && len(text) <= MaxMarkBytes && utf8.ValidString(text) && !strings.ContainsFunc(text, isBlank)
}

func (p *parser) marks(form string) []Word {
	marks := p.literals(form)
	for _, mark := range marks {
		if !IsMark(mark.Text) {
			p.failf(mark.Span, form, "%.40q cannot be a mark: that is 1 to %d bytes of visible characters", mark.Text, MaxMarkBytes)
		}
	}
	return marks
}

func (p *parser) comments() {
	const form = `write: comments "//" or, on a line of its own, comments "/*" "*/"`
	marks := p.marks(form)
	if len(marks) > 2 {
		p.failf(marks[2].Span, form, "a comment has one mark or two")
	}
	p.file.Comments = append(p.file.Comments, texts(marks))
}

func (p *parser) brackets() {
	const form = `write: brackets "(" ")" "begin" "end"`
	for pair := range slices.Chunk(p.marks(form), 2) {
		if len(pair) == 1 {
			p.failf(pair[0].Span, form, "the bracket %q has no partner", pair[0].Text)
		}
		if len(p.file.Brackets) == MaxBrackets {
			p.failf(pair[0].Span, "remove some", "there are more pairs of brackets than the limit of %d", MaxBrackets)
		}
		p.file.Brackets = append(p.file.Brackets, texts(pair))
	}
}
