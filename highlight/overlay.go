package highlight

import (
	"unicode/utf8"

	"github.com/lexls/lexls/internal/tools/colorcode"
)

// An overlay lays a text's own colour codes over the pens of its tokens.
type overlay struct {
	painter *painter
	source  *colorcode.Reader
	offset  int // in the text without its codes
	inForce look
	mixed   map[mix]*pen
}

type mix struct {
	under *pen
	over  look
}

func (o *overlay) paint(text []byte, with *pen) {
	for len(text) > 0 {
		state, until := o.source.StateAt(o.offset)
		o.inForce = look{codeInk(state.Foreground), codeInk(state.Background), effects(state.Effects)}
		n := min(len(text), until-o.offset)
		for n < len(text) && !utf8.RuneStart(text[n]) { // A tool that counts bytes may put a code within a character.
			n++
		}
		o.painter.paint(text[:n], o.pen(with))
		text, o.offset = text[n:], o.offset+n
	}
}

func codeInk(c colorcode.Color) ink {
	switch c.Kind {
	case colorcode.Indexed:
		return ink{color: indexed(int(c.Index))}
	case colorcode.RGB:
		return ink{color: rgb(int(c.R), int(c.G), int(c.B))}
	}
	return ink{}
}

func (o *overlay) pen(under *pen) *pen {
	if o.inForce == (look{}) {
		return under
	}
	key := mix{under, o.inForce}
	if known := o.mixed[key]; known != nil {
		return known
	}
	if o.mixed == nil || len(o.mixed) > maxKept {
		o.mixed = map[mix]*pen{}
	}
	pens := o.painter.pens
	mixed := pens.unshared(under.class, under.look.under(o.inForce))
	switch mixed.opening {
	case "":
		mixed = pens.plain
	case o.painter.open.opening:
		mixed = o.painter.open
	}
	o.mixed[key] = mixed
	return mixed
}
