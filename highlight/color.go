package highlight

import (
	"fmt"
	"math"
	"strconv"
)

// A color is one of xterm's 256 or has 24 bits. The top byte says which.
type color uint32

const (
	noColor     color = 0
	indexedKind color = 1 << 24
	rgbKind     color = 2 << 24
)

func indexed(n int) color          { return indexedKind | color(n) }
func rgb(r, g, b int) color        { return rgbKind | color(r<<16|g<<8|b) }
func (c color) index() (int, bool) { return int(uint8(c)), c&indexedKind != 0 }

var cubeLevels = [6]int{0, 95, 135, 175, 215, 255}

// firstSixteen stands on a page for the colours that a terminal's user chooses. They suit any background.
var firstSixteen = [16]color{
	0x6c6c6c, 0xd9453c, 0x3c9440, 0xaf8700, 0x3a80d9, 0xaf5faf, 0x14929c, 0x8a8a8a,
	0x808080, 0xf0503f, 0x2fa34a, 0xb8900a, 0x4a8ff0, 0xc464c4, 0x12a0ab, 0x949494,
}

func (c color) rgb() (r, g, b int) {
	switch n, ok := c.index(); {
	case !ok:
		return int(uint8(c >> 16)), int(uint8(c >> 8)), int(uint8(c))
	case n < 16:
		return firstSixteen[n].rgb()
	case n < 232:
		return cubeLevels[(n-16)/36], cubeLevels[(n-16)/6%6], cubeLevels[(n-16)%6]
	default:
		level := 8 + 10*(n-232)
		return level, level, level
	}
}

func (c color) hex() string {
	r, g, b := c.rgb()
	return fmt.Sprintf("#%02x%02x%02x", r, g, b)
}

func (c color) public() Color {
	if n, ok := c.index(); ok {
		return Color(strconv.Itoa(n))
	}
	if c == noColor {
		return ""
	}
	return Color(c.hex())
}

// nearest256 leaves out the first 16, whose shades are not known.
func (c color) nearest256() color {
	r, g, b := c.rgb()
	best, least := noColor, math.MaxInt
	for n := 16; n < 256; n++ {
		r2, g2, b2 := indexed(n).rgb()
		// The weights follow the eye, which is keenest for green.
		if distance := 3*(r-r2)*(r-r2) + 4*(g-g2)*(g-g2) + 2*(b-b2)*(b-b2); distance < least {
			best, least = indexed(n), distance
		}
	}
	return best
}

// nearest16 goes by hue, since by distance most of a theme's soft colours are grey.
// Near black and near white become the terminal's own colour, which can be read on its background.
func (c color) nearest16() color {
	const (
		leastChroma       = 40
		darkest, lightest = 70, 190
		brightBlack       = 8
	)
	r, g, b := c.rgb()
	high, low := max(r, g, b), min(r, g, b)
	switch {
	case high-low >= leastChroma:
		// Bits 0, 1 and 2 of an index are red, green and blue.
		middle, n := low+(high-low)*9/20, 0
		for bit, level := range []int{r, g, b} {
			if level > middle && (bit != 1 || high != b || level > low+(high-low)*3/4) {
				n |= 1 << bit
			}
		}
		return indexed(n)
	case high < darkest || low > lightest:
		return noColor
	}
	return indexed(brightBlack)
}

// An ink is a colour of a theme. Those of the palette themes have a hue, which names them in CSS.
type ink struct {
	color color
	hue   *hue
}

func (i ink) at(depth Depth) color {
	n, isIndexed := i.color.index()
	switch {
	case i.color == noColor, depth == TrueColor, isIndexed && (n < 16 || depth == Colors256):
		return i.color
	case depth == Colors256:
		return i.color.nearest256()
	case i.hue != nil:
		return indexed(i.hue.ansi)
	}
	return i.color.nearest16()
}
