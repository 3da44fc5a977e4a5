package highlight

import (
	"fmt"
	"strconv"
	"strings"
)

const reset = "\x1b[0m"

func escapeSequence(l look, depth Depth) string {
	if depth == NoColor {
		return ""
	}
	var codes []string
	for _, e := range []effect(l.effects) {
		if e == wavy {
			e = underline
		}
		if code := string(e); !strings.Contains(strings.Join(codes, ""), code) {
			codes = append(codes, code)
		}
	}
	if c := l.foreground.at(depth); c != noColor {
		codes = append(codes, colorParameters(c, 30))
	}
	if c := l.background.at(depth); c != noColor {
		codes = append(codes, colorParameters(c, 40))
	}
	if len(codes) == 0 {
		return ""
	}
	return "\x1b[" + strings.Join(codes, ";") + "m"
}

// colorParameters sets the foreground with a base of 30, and the background with 40.
func colorParameters(c color, base int) string {
	switch index, ok := c.index(); {
	case !ok:
		r, g, b := c.rgb()
		return fmt.Sprintf("%d;2;%d;%d;%d", base+8, r, g, b)
	case index < 8:
		return strconv.Itoa(base + index)
	case index < 16:
		return strconv.Itoa(base + 60 + index - 8)
	default:
		return strconv.Itoa(base+8) + ";5;" + strconv.Itoa(index)
	}
}

func (p *painter) terminalMargin() {
	switch {
	case p.isMarked(p.line):
		p.add("> ")
	case p.hasMarks:
		p.add("  ")
	}
	if p.numbers {
		p.use(p.pens.margin)
		p.addLineNumber()
		p.use(p.pens.plain)
		p.add(" ")
	}
}
