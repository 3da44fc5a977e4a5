package highlight

import "sync"

// The palette themes are one set of rules in four sets of shades, all of which a terminal of 256 colours has.
var (
	autoTheme  = paletteTheme(anyScheme, func(h *hue) int { return h.middle })
	ansiTheme  = paletteTheme(anyScheme, func(h *hue) int { return h.ansi })
	darkTheme  = paletteTheme(darkScheme, func(h *hue) int { return h.dark })
	lightTheme = paletteTheme(lightScheme, func(h *hue) int { return h.light })
)

// A hue is one colour in each of those themes, as indexes into xterm's colours.
type hue struct {
	name                      string
	middle, dark, light, ansi int
}

var (
	purple = &hue{"purple", 133, 176, 90, 5}
	blue   = &hue{"blue", 32, 75, 26, 4}
	slate  = &hue{"slate", 67, 110, 61, 4}
	teal   = &hue{"teal", 30, 79, 24, 6}
	green  = &hue{"green", 64, 150, 28, 2}
	yellow = &hue{"yellow", 136, 221, 94, 3}
	orange = &hue{"orange", 166, 215, 130, 3}
	red    = &hue{"red", 196, 203, 160, 1}
	pink   = &hue{"pink", 168, 211, 161, 1}
	grey   = &hue{"grey", 244, 246, 242, 8}
	sage   = &hue{"sage", 66, 109, 59, 8}

	hues = []*hue{purple, blue, slate, teal, green, yellow, orange, red, pink, grey, sage}
)

// Effects add up, and the last hue wins.
var paletteRules = []struct {
	selectors string
	hue       *hue
	effect    effect
}{
	{"keyword modifier", purple, 0},
	{"function method event", blue, 0},
	{"type class enum interface struct typeParameter namespace", teal, 0},
	{"variable property operator", slate, 0},
	{"parameter", nil, italic},
	{"string", green, 0},
	{"number enumMember", orange, 0},
	{"regexp", pink, 0},
	{"macro decorator label", yellow, 0},
	{"comment", grey, italic},

	{"tag", blue, 0},
	{"attribute", yellow, 0},
	{"punctuation", grey, 0},
	{"constant", orange, 0},
	{"inserted", green, 0},
	{"deleted", red, 0},

	{"escape variable.defaultLibrary", pink, 0},
	{"variable.readonly", orange, 0},
	{"function.defaultLibrary method.defaultLibrary", nil, italic},
	{"declaration definition", nil, bold},
	{"documentation", sage, italic},
	{"deprecated", nil, struck},

	{"heading", blue, bold},
	{"strong", nil, bold},
	{"emphasis", nil, italic},
	{"link", blue, underline},

	{"debug", grey, 0},
	{"info", green, 0},
	{"warning", yellow, bold},
	{"error conflict", red, bold},

	{"invalid", nil, wavy},
}

func paletteTheme(s scheme, shade func(*hue) int) func() *Theme {
	return sync.OnceValue(func() *Theme {
		t := &Theme{scheme: s, hasHues: true, lineNumber: ink{indexed(shade(grey)), grey}}
		t.text.color, t.background.color = s.colors()
		for _, r := range paletteRules {
			var l look
			if r.hue != nil {
				l.foreground = ink{indexed(shade(r.hue)), r.hue}
			}
			if r.effect != 0 {
				l.effects = effects(r.effect)
			}
			t.rules = append(t.rules, rule{selectors: r.selectors, look: l})
			if r.selectors == "deleted" { // It is a comment only for want of a better type.
				t.rules[len(t.rules)-1].resets = effects(italic)
			}
		}
		return t
	})
}

func (s scheme) colors() (text, background color) {
	switch s {
	case darkScheme:
		return rgbKind | 0xd4d7dd, rgbKind | 0x1c1e22
	case lightScheme:
		return rgbKind | 0x24282e, rgbKind | 0xffffff
	}
	return noColor, noColor
}

// shade is the hue's colour on a dark or light background.
func (h *hue) shade(s scheme) color {
	if s == darkScheme {
		return indexed(h.dark)
	}
	return indexed(h.light)
}
