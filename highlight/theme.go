package highlight

import (
	"embed"
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/lexls/lexls/lexer"
)

// A Theme says how each class of token looks. It never changes. A nil Theme is the built-in "auto".
type Theme struct {
	scheme           scheme
	text, background ink // none if the theme suits any background
	lineNumber       ink
	marked           color // none for a tint that suits any background
	rules            []rule
	hasHues          bool

	looks sync.Map // from class to look
}

// A scheme is CSS's word for a kind of background.
type scheme string

const (
	anyScheme   scheme = ""
	darkScheme  scheme = "dark"
	lightScheme scheme = "light"
)

// An effect is a way to set text. Its value is its parameter in an escape sequence.
type effect = byte

const (
	bold      effect = '1'
	faint     effect = '2'
	italic    effect = '3'
	underline effect = '4'
	inverse   effect = '7'
	struck    effect = '9'
	wavy      effect = '~' // an underline in a terminal
)

// effects is a set, in the order in which it grew.
type effects string

func (set effects) has(e effect) bool { return strings.IndexByte(string(set), e) >= 0 }

func (set effects) with(more effects) effects {
	return set + more.without(set)
}

func (set effects) without(others effects) effects {
	return effects(strings.Map(func(e rune) rune {
		if others.has(effect(e)) {
			return -1
		}
		return e
	}, string(set)))
}

// A look is how a piece of text is set.
type look struct {
	foreground, background ink
	effects                effects
}

// under returns l with another look laid over it.
func (l look) under(over look) look {
	if over.foreground != (ink{}) {
		l.foreground = over.foreground
	}
	if over.background != (ink{}) {
		l.background = over.background
	}
	l.effects = l.effects.with(over.effects)
	return l
}

// A rule applies to a token that has all the words of one of its selectors, as its type or as modifiers.
// It goes over the rules before it.
type rule struct {
	selectors string // such as "escape variable.defaultLibrary"
	look
	resets      effects
	resetsColor bool
}

func selects(selectors string, words []string) bool {
selectors:
	for selector := range strings.SplitSeq(selectors, " ") {
		for word := range strings.SplitSeq(selector, ".") {
			if !slices.Contains(words, word) {
				continue selectors
			}
		}
		return true
	}
	return false
}

// styleWords returns the type and modifiers of t's class, and "invalid" if t is.
// An invalid token keeps its class; with none, it counts as an error.
func styleWords(t *lexer.Type) []string {
	words := strings.FieldsFunc(t.Class, func(r rune) bool { return r == '.' })
	switch {
	case t.Invalid && len(words) == 0:
		return []string{"error", "invalid"}
	case t.Invalid:
		return append(words, "invalid")
	}
	return words
}

func (t *Theme) look(typ *lexer.Type) look {
	if typ.Class == "" && !typ.Invalid {
		return look{}
	}
	type class struct {
		name    string
		invalid bool
	}
	key := class{typ.Class, typ.Invalid}
	if known, ok := t.looks.Load(key); ok {
		return known.(look)
	}
	var l look
	words := styleWords(typ)
	for i := range t.rules {
		if r := &t.rules[i]; selects(r.selectors, words) {
			if l.effects = l.effects.without(r.resets); r.resetsColor {
				l.foreground = ink{}
			}
			l = l.under(r.look)
		}
	}
	t.looks.Store(key, l)
	return l
}

func (t *Theme) base() look { return look{foreground: t.text, background: t.background} }

func (t *Theme) orDefault() *Theme {
	if t == nil {
		return autoTheme()
	}
	return t
}

//go:embed themes/*.json
var themeFiles embed.FS

// ThemeNames lists the built-in themes.
func ThemeNames() []string {
	names := []string{"auto", "dark", "light", "ansi"}
	files, _ := themeFiles.ReadDir("themes") // Reading what the compiler embedded cannot fail.
	for _, file := range files {
		names = append(names, strings.TrimSuffix(file.Name(), ".json"))
	}
	return names
}

var parsedThemes sync.Map // by name

// LoadTheme returns the built-in theme with this name. It reads no file.
func LoadTheme(name string) (*Theme, error) {
	switch name {
	case "auto":
		return autoTheme(), nil
	case "dark":
		return darkTheme(), nil
	case "light":
		return lightTheme(), nil
	case "ansi":
		return ansiTheme(), nil
	}
	if known, ok := parsedThemes.Load(name); ok {
		return known.(*Theme), nil
	}
	source, err := themeFiles.ReadFile("themes/" + name + ".json")
	if err != nil {
		return nil, fmt.Errorf("unknown theme %q: the built-in ones are %s", name, strings.Join(ThemeNames(), ", "))
	}
	theme, err := ParseTheme(source)
	if err == nil {
		parsedThemes.Store(name, theme)
	}
	return theme, err
}
