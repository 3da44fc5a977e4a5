package highlight

import "github.com/lexls/lexls/lexer"

// A pen is the markup around a run of text. Pens of one case that have the same markup are the same pointer.
type pen struct {
	opening, closing string
	class            string // in HTML
	look             look   // what no class stands for

	// The same markup, padded so that it is copied with no loop. A long opening is cut short.
	openingBlock [openingBlockSize]byte
	closingBlock [closingBlockSize]byte
}

// A penCase makes and keeps the pens of one format.
type penCase struct {
	format
	plain, standIn, margin *pen
	marginHTML             marginHTML // made on first use

	byOpening map[string]*pen
	byClass   map[string]*pen // for Pygments
	types     typeCache[typePen]
}

// A typePen is a type's one pen, or else says how a token's text chooses it.
type typePen struct {
	pen    *pen
	choose classChooser
}

// maxKept bounds what a case keeps between calls: a program may compile any number of grammars.
const maxKept = 4096

// standInType has the look of what is shown in place of a control character.
var standInType = &lexer.Type{Invalid: true}

func newPenCase(f format) *penCase {
	c := &penCase{format: f, byOpening: map[string]*pen{}, byClass: map[string]*pen{}}
	c.plain = c.make("", look{})
	c.standIn = c.forType(standInType).pen
	c.margin = c.make("", look{foreground: f.theme.lineNumber})
	return c
}

func (c *penCase) full() bool { return len(c.types.all) > maxKept }

func (c *penCase) forTokensOf(t *lexer.Type) typePen {
	slot := c.types.slot(t)
	if slot.typ != t {
		c.types.fill(t, c.forToken)
	}
	return slot.value
}

func (c *penCase) find(t *lexer.Type, text []byte) *pen { return c.choose(c.forTokensOf(t), text) }

func (c *penCase) choose(of typePen, text []byte) *pen {
	if of.pen != nil {
		return of.pen
	}
	return c.forClass(of.choose(text))
}

func (c *penCase) forToken(t *lexer.Type) typePen {
	if t.Invalid && c.hideErrors {
		valid := *t
		valid.Invalid = false
		t = &valid
	}
	return c.forType(t)
}

func (c *penCase) forType(t *lexer.Type) typePen {
	switch {
	case !c.html || c.markup == Inline:
		return typePen{pen: c.make("", c.theme.look(t))}
	case c.markup == Classes:
		return typePen{pen: c.make(classAttribute(t), look{})}
	}
	rule := pygmentsRuleFor(t)
	if rule.choose != nil {
		return typePen{choose: rule.choose}
	}
	return typePen{pen: c.forClass(rule.class)}
}

func (c *penCase) forClass(class string) *pen {
	p := c.byClass[class]
	if p == nil {
		p = c.make(class, look{})
		c.byClass[class] = p
	}
	return p
}

func (c *penCase) make(class string, l look) *pen {
	p := c.unshared(class, l)
	if same := c.byOpening[p.opening]; same != nil {
		return same
	}
	c.byOpening[p.opening] = p
	return p
}

func (c *penCase) unshared(class string, l look) *pen {
	p := &pen{class: class, look: l}
	if c.html {
		p.opening, p.closing = spanStart(class, l), spanEnd
	} else {
		p.opening, p.closing = escapeSequence(l, c.depth), reset
	}
	if p.opening == "" {
		p.closing = ""
	}
	copy(p.openingBlock[:], p.opening)
	copy(p.closingBlock[:], p.closing)
	return p
}

// A typeCache keeps a value for each token type.
type typeCache[V any] struct {
	all map[*lexer.Type]V
	// recent spares most tokens the map. It goes by the rule's line and mode, which few types share.
	recent [512]typeSlot[V]
}

type typeSlot[V any] struct {
	typ   *lexer.Type
	value V
}

// slot returns the place of t, which may hold another type.
func (c *typeCache[V]) slot(t *lexer.Type) *typeSlot[V] {
	return &c.recent[uint(t.RuleLine+37*len(t.Mode)+101*len(t.Kind))%uint(len(c.recent))]
}

// fill puts t in its slot.
func (c *typeCache[V]) fill(t *lexer.Type, derive func(*lexer.Type) V) {
	value, ok := c.all[t]
	if !ok {
		if c.all == nil {
			c.all = map[*lexer.Type]V{}
		}
		value = derive(t)
		c.all[t] = value
	}
	*c.slot(t) = typeSlot[V]{t, value}
}
