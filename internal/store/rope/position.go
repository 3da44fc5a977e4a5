package rope

import "github.com/lexls/lexls/internal/store/sumtree"

// strides are the lengths of the blocks that a search measures at once, before
// it goes on by single characters.
var strides = [...]int{256, 64}

// Lines returns the number of lines: one more than the number of line ends.
func (r *Rope) Lines() int { return int(r.chunks.Total()[Lines]) + 1 }

// Line returns the bytes of line n, from 0, without its line end. A line before
// the first is empty at the start of the text, one past the last at its end.
func (r *Rope) Line(n int) (start, end int) {
	if n < 0 {
		return 0, 0
	}
	before, _ := r.seek(Lines, n)
	return int(r.lineStart(n)[Bytes]), int(before[Bytes])
}

// Position returns the line and column of offset, from 0, with the column in
// the given unit. An offset inside a character or a "\r\n" means its start, and
// one outside the text means the nearer end.
func (r *Rope) Position(offset int, unit sumtree.Dimension) (line, column int) {
	at, _ := r.seek(Bytes, max(offset, 0))
	line = int(at[Lines])
	return line, int(at[unit] - r.lineStart(line)[unit])
}

// Offset is the inverse of Position. A column past the end of its line means
// that end, and one inside a character means its start.
func (r *Rope) Offset(line, column int, unit sumtree.Dimension) int {
	if line < 0 {
		return 0
	}
	at := r.lineStart(line)
	if column > 0 {
		at, _ = r.seek(unit, int(at[unit])+min(column, r.Len()-int(at[unit])))
		if int(at[Lines]) > line {
			at, _ = r.seek(Lines, line)
		}
	}
	return int(at[Bytes])
}

// lineStart measures the text before line n.
func (r *Rope) lineStart(n int) sumtree.Sum {
	if n == 0 {
		return sumtree.Sum{}
	}
	before, lineEnd := r.seek(Lines, n-1)
	before.Add(&lineEnd)
	return before
}

// seek finds the character that holds unit number target of d, and measures it
// and the text before it. Past the end, the character is empty.
func (r *Rope) seek(d sumtree.Dimension, target int) (before, character sumtree.Sum) {
	if total := r.chunks.Total(); target >= int(total[d]) {
		return total, sumtree.Sum{}
	}
	p := r.chunks.Seek(d, target)
	before, text := p.Before, p.Item
	for _, stride := range strides {
		for len(text) > stride {
			block := Measure(text[:boundary(text, stride)])
			if int(before[d]+block[d]) > target {
				break
			}
			before.Add(&block)
			text = text[block[Bytes]:]
		}
	}
	for {
		most := len(text)
		if d != Lines {
			most = min(most, target-int(before[d]))
		}
		n := narrowPrefix(text[:most])
		before[Bytes] += n
		before[UTF16] += n
		before[UTF32] += n
		text = text[n:]

		character = measureFirst(text)
		if int(before[d]+character[d]) > target {
			return before, character
		}
		before.Add(&character)
		text = text[character[Bytes]:]
	}
}

// narrowPrefix counts the bytes at the front of text that are one unit in every
// encoding and end no line. It may stop early, at a control character.
func narrowPrefix(text []byte) (n int32) {
	for _, c := range text {
		if int8(c) <= '\r' {
			break
		}
		n++
	}
	return n
}
