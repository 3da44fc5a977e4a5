package incremental

import (
	"github.com/lexls/lexls/internal/store/rope"
	"github.com/lexls/lexls/internal/store/sumtree"
)

// A Position is a place in a text. Both numbers count from 0. A line ends with
// "\n", "\r\n" or a lone "\r", and a column counts the units of an [Encoding].
type Position struct{ Line, Column int }

// An Encoding says what a column counts. A byte that is not valid UTF-8 is one
// unit in each.
type Encoding int

const (
	UTF8  Encoding = iota // bytes
	UTF16                 // 16-bit code units
	UTF32                 // code points
)

var units = [...]sumtree.Dimension{UTF8: rope.Bytes, UTF16: rope.UTF16, UTF32: rope.UTF32}

// Lines returns the number of lines: one more than the number of line ends.
func (c *contents) Lines() int { return c.text.Lines() }

// Line returns the bytes of line n without its line end, in O(log n). A line
// past the last is empty, at the end of the text.
func (c *contents) Line(n int) (start, end int) { return c.text.Line(n) }

// Position returns the position of an offset, in O(log n) however long its line
// is. An offset inside a character or a "\r\n" means the start of that.
func (c *contents) Position(offset int, enc Encoding) Position {
	line, column := c.text.Position(offset, units[enc])
	return Position{line, column}
}

// Offset returns the offset of a position, in O(log n) however long its line
// is. A column past the end of its line means that end, a line past the last
// means the end of the text, and a column inside a character means its start.
func (c *contents) Offset(pos Position, enc Encoding) int {
	return c.text.Offset(pos.Line, pos.Column, units[enc])
}
