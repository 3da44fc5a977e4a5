package highlight

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
)

const (
	// maxThemeBytes is many times the size of the largest themes.
	maxThemeBytes = 8 << 20
	// maxIncludes ends a chain of files that include each other.
	maxIncludes = 16
)

// ReadTheme reads a colour theme of VS Code from a JSON file, with the files that it includes.
//
// It takes the editor's colours, tokenColors and semanticTokenColors. A class gets the look of the TextMate scope
// that is usual for it. Rules for one language, or for a scope within another, are passed over, and so is a
// value that is no colour.
func ReadTheme(path string) (*Theme, error) {
	file, err := readThemeFile(path, maxIncludes)
	if err != nil {
		return nil, err
	}
	theme, err := file.theme()
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return theme, nil
}

// ParseTheme is [ReadTheme] for a theme that includes no other file.
func ParseTheme(source []byte) (*Theme, error) {
	file, err := parseThemeFile(source)
	if err != nil {
		return nil, err
	}
	if file.Include != "" {
		return nil, fmt.Errorf("the theme includes %q, which only ReadTheme can follow", file.Include)
	}
	return file.theme()
}

type themeFile struct {
	Include             string
	Type                string
	Colors              map[string]any
	TokenColors         tokenColors
	Settings            tokenColors // the older name, from TextMate
	SemanticTokenColors members
}

// tokenColors passes over a value of the wrong type within a rule, as VS Code does.
type tokenColors []tokenColor

func (t *tokenColors) UnmarshalJSON(list []byte) error {
	switch list[0] {
	case '"':
		return fmt.Errorf(`"tokenColors" names the file %s, and .tmTheme files are not read: `+
			`VS Code's command "Generate Color Theme From Current Settings" writes the theme as JSON`, list)
	case '[':
		json.Unmarshal(list, (*[]tokenColor)(t)) // The syntax is checked, and it decodes all that fits.
	}
	return nil
}

type tokenColor struct {
	Scope    any // a string with commas, or a list
	Settings settings
}

type settings struct {
	Foreground, Background                 any
	FontStyle                              any
	Bold, Italic, Underline, Strikethrough *bool // only for semantic tokens
}

func parseThemeFile(source []byte) (*themeFile, error) {
	if source = asUTF8(source); bytes.HasPrefix(bytes.TrimSpace(source), []byte("<")) {
		return nil, errors.New("this is XML, as a .tmTheme file is, and not a theme of VS Code in JSON")
	}
	file := new(themeFile)
	err := decodeJSONC(source, file)
	file.TokenColors = append(file.Settings, file.TokenColors...)
	return file, err
}

func readThemeFile(path string, includesLeft int) (*themeFile, error) {
	source, err := readAtMost(path, maxThemeBytes)
	if err != nil {
		return nil, err
	}
	file, err := parseThemeFile(source)
	switch {
	case err != nil:
		return nil, fmt.Errorf("%s: %w", path, err)
	case file.Include == "":
		return file, nil
	case includesLeft == 0:
		return nil, fmt.Errorf("%s: themes include each other more than %d deep", path, maxIncludes)
	}
	included := filepath.FromSlash(file.Include)
	if !filepath.IsAbs(included) {
		included = filepath.Join(filepath.Dir(path), included)
	}
	base, err := readThemeFile(included, includesLeft-1)
	if unread, ok := err.(*fs.PathError); ok {
		return nil, fmt.Errorf("%s: cannot include %s: %w", path, included, unread.Err)
	}
	if err != nil {
		return nil, err
	}
	colors := map[string]any{}
	maps.Copy(colors, base.Colors)
	maps.Copy(colors, file.Colors)
	return &themeFile{
		Type: cmp.Or(file.Type, base.Type), Colors: colors,
		TokenColors:         append(base.TokenColors, file.TokenColors...),
		SemanticTokenColors: append(base.SemanticTokenColors, file.SemanticTokenColors...),
	}, nil
}

func readAtMost(path string, limit int) ([]byte, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	source, err := io.ReadAll(io.LimitReader(file, int64(limit)+1))
	if len(source) > limit {
		return nil, fmt.Errorf("%s: larger than the limit of %d MiB for a theme", path, limit>>20)
	}
	return source, err
}

func (f *themeFile) theme() (*Theme, error) {
	if len(f.TokenColors)+len(f.SemanticTokenColors) == 0 {
		return nil, errors.New(`not a colour theme of VS Code: it has neither "tokenColors" nor "semanticTokenColors"`)
	}
	t := f.editorColors()
	scoped := newScopeRules(f.TokenColors, t.background.color)
	forTypes, forModifiers := f.semanticRules(t.background.color)
	t.rules = slices.Concat(scoped.rulesFor(typeScopes, t), forTypes, scoped.rulesFor(modifierScopes, t), forModifiers)
	t.rules = append(t.rules, rule{selectors: "invalid", look: look{effects: effects(wavy)}})
	return t, nil
}

// editorColors returns a theme with no rules.
func (f *themeFile) editorColors() *Theme {
	var unscoped settings // where themes that began in TextMate keep these colours
	for _, c := range f.TokenColors {
		if c.Scope == nil || c.Scope == "" {
			unscoped.Foreground = cmp.Or(asString(c.Settings.Foreground), asString(unscoped.Foreground))
			unscoped.Background = cmp.Or(asString(c.Settings.Background), asString(unscoped.Background))
		}
	}
	t := &Theme{scheme: darkScheme}
	if strings.Contains(strings.ToLower(f.Type), "light") {
		t.scheme = lightScheme
	}
	_, usual := t.scheme.colors()
	background := cmp.Or(parseColor(f.Colors["editor.background"], usual), parseColor(unscoped.Background, usual), usual)
	t.scheme = darkScheme
	if r, g, b := background.rgb(); r+g+b > 3*128 {
		t.scheme = lightScheme
	}
	named := func(name string) color { return parseColor(f.Colors[name], background) }
	usual, _ = t.scheme.colors()
	t.background.color = background
	t.text.color = cmp.Or(named("editor.foreground"), parseColor(unscoped.Foreground, background), usual)
	t.lineNumber.color = cmp.Or(named("editorLineNumber.foreground"), grey.shade(t.scheme))
	if t.marked = named("editor.rangeHighlightBackground"); t.marked == background {
		t.marked = noColor
	}
	return t
}

func asString(value any) string {
	text, _ := value.(string)
	return text
}

// parseColor reads #rgb, #rgba, #rrggbb or #rrggbbaa, and blends it over a background. Anything else is no colour.
func parseColor(value any, background color) color {
	digits, ok := strings.CutPrefix(asString(value), "#")
	if len(digits) == 3 || len(digits) == 4 {
		var doubled []byte
		for _, digit := range []byte(digits) {
			doubled = append(doubled, digit, digit)
		}
		digits = string(doubled)
	}
	if len(digits) == 6 {
		digits += "ff"
	}
	n, err := strconv.ParseUint(digits, 16, 32)
	if !ok || len(digits) != 8 || err != nil {
		return noColor
	}
	alpha := int(uint8(n))
	blend := func(level uint64, under int) int { return (int(uint8(level))*alpha + under*(255-alpha) + 127) / 255 }
	r, g, b := background.rgb()
	return rgb(blend(n>>24, r), blend(n>>16, g), blend(n>>8, b))
}

const fontEffects = effects(bold) + effects(italic) + effects(underline) + effects(struck)

// rule leaves out the background, as VS Code does.
func (s settings) rule(background color) (r rule) {
	r.foreground.color = parseColor(s.Foreground, background)
	for i, word := range []string{"bold", "italic", "underline", "strikethrough"} {
		e, set := fontEffects[i:i+1], []*bool{s.Bold, s.Italic, s.Underline, s.Strikethrough}[i]
		if style, ok := s.FontStyle.(string); ok {
			set = new(slices.Contains(strings.Fields(style), word))
		}
		if set != nil {
			if r.resets += e; *set {
				r.effects += e
			}
		}
	}
	return r
}

// semanticRules returns the rules for whole types, and those for modifiers with the more specific last.
func (f *themeFile) semanticRules(background color) (forTypes, forModifiers []rule) {
	for _, m := range f.SemanticTokenColors {
		var s settings
		if json.Unmarshal(m.value, &s) != nil && json.Unmarshal(m.value, &s.Foreground) != nil {
			continue
		}
		r := s.rule(background)
		if r.selectors = strings.TrimPrefix(m.name, "*."); !isSelector(r.selectors) || r.look == (look{}) && r.resets == "" {
			continue
		}
		if strings.Contains(m.name, ".") {
			forModifiers = append(forModifiers, r)
		} else {
			forTypes = append(forTypes, r)
		}
	}
	slices.SortStableFunc(forModifiers, func(a, b rule) int { return strings.Count(a.selectors, ".") - strings.Count(b.selectors, ".") })
	return forTypes, forModifiers
}

// isSelector reports whether s is words with dots between, and so is safe in a style sheet.
func isSelector(s string) bool {
	const letters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
	for word := range strings.SplitSeq(s, ".") {
		if word == "" || !strings.Contains(letters, word[:1]) || strings.Trim(word, letters+"0123456789_-") != "" {
			return false
		}
	}
	return true
}
