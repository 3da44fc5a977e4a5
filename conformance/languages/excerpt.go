package languages

import (
	"slices"
	"strings"
)

// An excerpt is text put together from parts of a file, such as a line and its continuations.
type excerpt struct {
	text    string
	offsets []int // in the file, for each byte of text
}

// noOffset is the offset of a byte that the file does not have.
const noOffset = -1

func wholeExcerpt(text []byte) excerpt {
	offsets := make([]int, len(text))
	for i := range offsets {
		offsets[i] = i
	}
	return excerpt{string(text), offsets}
}

func joinExcerpts(parts []excerpt) (joined excerpt) {
	for _, part := range parts {
		joined = joined.plus(part)
	}
	return joined
}

func (e excerpt) plus(next excerpt) excerpt {
	return excerpt{e.text + next.text, slices.Concat(e.offsets, next.offsets)}
}

func (e excerpt) from(start int) excerpt {
	start = min(start, len(e.text))
	return excerpt{e.text[start:], e.offsets[start:]}
}

func (e excerpt) to(end int) excerpt {
	end = min(end, len(e.text))
	return excerpt{e.text[:end], e.offsets[:end]}
}

func (e excerpt) trimLeft(characters string) excerpt {
	return e.from(len(e.text) - len(strings.TrimLeft(e.text, characters)))
}

func (e excerpt) trim() excerpt {
	const space = " \t\r\n"
	return e.to(len(strings.TrimRight(e.text, space))).trimLeft(space)
}

// paint labels each stretch of the file that the excerpt holds.
func (e excerpt) paint(c *canvas, label string) {
	for start, end := 0, 1; start < len(e.offsets); start, end = end, end+1 {
		if e.offsets[start] == noOffset {
			continue
		}
		for end < len(e.offsets) && e.offsets[end] == e.offsets[end-1]+1 {
			end++
		}
		c.paint(e.offsets[start], e.offsets[end-1]+1, label)
	}
}

// paintMarks replaces the excerpt's labels by marks whose offsets are in its text.
func (e excerpt) paintMarks(c *canvas, marks []Mark) {
	e.paint(c, "")
	for _, mark := range marks {
		e.to(mark.End).from(mark.Start).paint(c, mark.Label)
	}
}
