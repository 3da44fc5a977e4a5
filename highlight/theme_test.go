package highlight

import (
	"math"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/lexls/lexls/internal/compile/grammar"
	"github.com/lexls/lexls/lexer"
)

func styleOf(theme *Theme, class string) Style { return theme.Style(&lexer.Type{Class: class}) }

func TestEveryClassHasALook(t *testing.T) {
	for _, name := range ThemeNames() {
		if name == "ansi" {
			continue // It has the rules of "auto", with too few colours to tell all apart.
		}
		theme := must(LoadTheme(name))
		for _, typ := range grammar.TokenTypes {
			if styleOf(theme, typ) == (Style{}) {
				t.Errorf("%s: type %s has no look", name, typ)
			}
		}
		for class := range strings.FieldsSeq(`string.escape comment.documentation variable.defaultLibrary function.declaration
			variable.readonly keyword.heading string.strong string.emphasis string.link function.deprecated keyword.error
			keyword.warning keyword.info keyword.debug macro.conflict comment.deleted`) {
			if typ, _, _ := strings.Cut(class, "."); styleOf(theme, class) == styleOf(theme, typ) {
				t.Errorf("%s: %s looks like %s", name, class, typ)
			}
		}
	}
	if !styleOf(nil, "function.defaultLibrary").Italic {
		t.Error("a built-in function looks like any other")
	}
	if _, err := LoadTheme("../themes/ember"); err == nil || !strings.Contains(err.Error(), "auto, dark, light") {
		t.Errorf("an unknown name gave %v", err)
	}
}

func TestShorthandsHaveColours(t *testing.T) {
	for word, want := range map[string]*hue{
		"tag": blue, "attribute": yellow, "punctuation": grey, "constant": orange, "inserted": green, "deleted": red,
	} {
		// The modifier chooses the colour on any type.
		for _, class := range []string{grammar.ExpandClass(word), "type." + word} {
			if got := styleOf(darkTheme(), class).Foreground; got != Color(strconv.Itoa(want.dark)) {
				t.Errorf("%s is %q, and not %s", class, got, want.name)
			}
		}
		if rule := `:where\(\.` + word + `\) \{[^}]* color: var\(--` + want.name + `\)`; !regexp.MustCompile(rule).MatchString(CSS()) {
			t.Errorf("the style sheet lacks %q", rule)
		}
	}
}

func TestDeletedLinesAreNotSetLikeComments(t *testing.T) {
	for _, name := range ThemeNames() {
		theme := must(LoadTheme(name))
		if got := styleOf(theme, "comment.deleted"); got != (Style{Foreground: got.Foreground}) {
			t.Errorf("%s: got %+v", name, got)
		}
		if css := CSS(WithTheme(theme)); !regexp.MustCompile(`\(\.deleted\) \{[^}]*font-style: normal`).MatchString(css) {
			t.Errorf("%s: the style sheet is\n%s", name, css)
		}
	}
}

// contrast is WCAG 2's ratio for two colours written #rrggbb.
func contrast(a, b string) float64 {
	luminance := func(color string) (sum float64) {
		for i, weight := range []float64{0.2126, 0.7152, 0.0722} {
			level, _ := strconv.ParseUint(color[1+2*i:3+2*i], 16, 8)
			if v := float64(level) / 255; v <= 0.04045 {
				sum += weight * v / 12.92
			} else {
				sum += weight * math.Pow((v+0.055)/1.055, 2.4)
			}
		}
		return sum + 0.05
	}
	return max(luminance(a), luminance(b)) / min(luminance(a), luminance(b))
}

func TestColoursCanBeRead(t *testing.T) {
	check := func(name string, background ink, least float64) {
		theme := must(LoadTheme(name))
		for _, r := range theme.rules {
			for class := range strings.FieldsSeq(r.selectors) {
				c := theme.look(&lexer.Type{Class: class}).foreground.color
				if ratio := contrast(c.hex(), background.color.hex()); c != noColor && ratio < least {
					t.Errorf("%s: %s on %s has contrast %.2f", name, class, background.color.hex(), ratio)
				}
			}
		}
	}
	for _, name := range ThemeNames() {
		if theme := must(LoadTheme(name)); theme.scheme != anyScheme {
			check(name, theme.background, 4.5)
		}
	}
	check("auto", darkTheme().background, 3.3)
	check("auto", lightTheme().background, 3.3)
}

func TestSixteenColoursKeepTheHue(t *testing.T) {
	for c, want := range map[color]Color{
		0xf7766d: "1", 0x9bd39a: "2", 0xf0c674: "3", 0x569cd6: "4", 0xc586c0: "5", 0x4ec9b0: "6", 0x888890: "8", 0xeeeeee: "", 0x111111: "",
	} {
		if got := (rgbKind | c).nearest16().public(); got != want {
			t.Errorf("%s: got %q, want %q", c.hex(), got, want)
		}
	}
}

func writeThemes(t *testing.T, files map[string]string) (dir string) {
	dir = t.TempDir()
	for name, source := range files {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(source), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	return dir
}

func TestAThemeOfVSCode(t *testing.T) {
	dir := writeThemes(t, map[string]string{"base.json": `{
		"colors": {"editor.background": "#000", "editor.foreground": "#111", "other": null},
		"tokenColors": [
			{"scope": "keyword, entity.name", "settings": {"foreground": "#010101", "fontStyle": "italic bold"}},
			{"scope": "string", "settings": {"foreground": "#020202"}},
		]}`,
		"mine.json": "\ufeff" + `{ // a comment, with "quotes"
		"include": "./base.json", "name": "not // a comment, ]", /* another */
		"colors": {"editor.background": "#FFFFFF"},
		"tokenColors": [
			{"scope": ["keyword.operator", "entity.name.tag"], "settings": {"fontStyle": ""}},
			{"scope": "string", "settings": {"foreground": "#00000080"}},
			{"scope": "source.css string, strings", "settings": {"foreground": "#030303"}},
			{"scope": "markup.inserted.diff", "settings": {"foreground": "#070707"}},
			{"scope": "comment", "settings": {"foreground": "red}</style>"}}
		],
		"semanticTokenColors": {
			"number.readonly": {"underline": true}, "number": "#040404", "number:go": "#050505", "x{}</style>": "#060606", "label": 1
		}}`})
	theme := must(ReadTheme(filepath.Join(dir, "mine.json")))
	for class, want := range map[string]Style{
		"keyword":              {Foreground: "#010101", Bold: true, Italic: true},
		"operator":             {Foreground: "#010101"},
		"keyword.tag":          {Foreground: "#010101"},
		"string.escape":        {Foreground: "#7f7f7f"},
		"comment":              {},
		"number.readonly":      {Foreground: "#040404", Underline: true},
		"comment.deleted":      {Foreground: "160"},
		"string.inserted":      {Foreground: "#070707"},
		"operator.punctuation": {},
	} {
		if got := styleOf(theme, class); got != want {
			t.Errorf("%s: got %+v, want %+v", class, got, want)
		}
	}
	if got := theme.Base(); got != (Style{Foreground: "#111111", Background: "#ffffff"}) {
		t.Errorf("the base is %+v", got)
	}
	if css := CSS(WithTheme(theme)); strings.Contains(css, "<") || !strings.Contains(css, "color-scheme: light") {
		t.Errorf("the style sheet is\n%s", css)
	}
}

func TestOtherFormsOfATheme(t *testing.T) {
	const rules = `[{"settings": {"background": "#fff"}}, {"scope": "", "settings": {"foreground": "#111"}}, {"settings": {}},
		{"scope": "keyword", "settings": {"foreground": "#010101", "fontStyle": false}}, "stray", {"scope": 1, "settings": []}]`
	const usual = `{"tokenColors": ` + rules + "}"
	base := filepath.Join(writeThemes(t, map[string]string{"base.json": usual}), "base.json")
	wide := strings.Join(strings.Split(usual, ""), "\x00")
	files := map[string]string{
		"usual": usual, "older": `{"settings": ` + rules + "}", "absolute": `{"include": ` + strconv.Quote(base) + "}",
		"utf-16le": "\xff\xfe" + wide + "\x00", "utf-16be": "\xfe\xff\x00" + wide,
	}
	dir := writeThemes(t, files)
	for name := range files {
		theme, err := ReadTheme(filepath.Join(dir, name))
		if err != nil || styleOf(theme, "keyword") != (Style{Foreground: "#010101"}) || theme.Base() != (Style{Foreground: "#111111", Background: "#ffffff"}) {
			t.Errorf("%s: got %+v on %+v, %v", name, styleOf(theme, "keyword"), theme.Base(), err)
		}
	}
}

func TestBadThemes(t *testing.T) {
	for source, want := range map[string]string{
		"":                             "line 1: not JSON",
		"{\n/* open":                   "line 2: not JSON",
		"[]":                           "a theme is a JSON object",
		`{"name": "x"}`:                "not a colour theme",
		"<?xml?>":                      "this is XML",
		`{"tokenColors": "x.tmTheme"}`: ".tmTheme files are not read",
		`{"colors": []}`:               `"colors" cannot be a JSON array`,
		`{"semanticTokenColors": []}`:  "must be an object",
		`{"include": "t.json"}`:        "include each other",
		`{"include": "gone.json"}`:     "t.json: cannot include ",
	} {
		_, err := ReadTheme(filepath.Join(writeThemes(t, map[string]string{"t.json": source}), "t.json"))
		if _, again := ParseTheme([]byte(source)); err == nil || again == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v and %v, want %q", source, err, again, want)
		}
	}
}

func TestEachOfPygmentsClassesIsInItsSheet(t *testing.T) {
	styled := " - n nx p go "
	for _, group := range pygmentsLooks {
		styled += group.classes + " "
	}
	check := func(class string) {
		if !strings.Contains(styled, " "+class+" ") {
			t.Errorf("%q has no look", class)
		}
	}
	for _, usual := range usualClasses {
		check(usual.class)
	}
	for _, h := range allHabits {
		for pair := range strings.FieldsSeq(commonClasses + " " + h.classes) {
			_, class, _ := strings.Cut(pair, "=")
			check(class)
		}
		for _, class := range h.wordClasses() {
			check(class)
		}
	}
}
