package antlr

import (
	"maps"
	"slices"
	"strconv"
	"strings"
	"sync"
	"unicode"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/lexls/lexls/internal/compile/syntax"
	"github.com/lexls/lexls/internal/tools/importer/model"
)

// unescape reads one character of a literal or a set.
func unescape(path string, line int, text string) (r rune, rest string) {
	if text[0] != '\\' || len(text) == 1 {
		r, width := utf8.DecodeRuneInString(text)
		return r, text[width:]
	}
	if i := strings.IndexByte(`nrtbf\'"]-`, text[1]); i >= 0 {
		return rune("\n\r\t\b\f\\'\"]-"[i]), text[2:]
	}
	digits, rest := "", ""
	if strings.HasPrefix(text, `\u{`) {
		digits, rest, _ = strings.Cut(text[3:], "}")
	} else if text[1] == 'u' && len(text) >= 6 {
		digits, rest = text[2:6], text[6:]
	}
	code, err := strconv.ParseUint(digits, 16, 32)
	if err != nil || code > unicode.MaxRune {
		failf(path, line, "invalid escape at `%.10s`", text)
	}
	return rune(code), rest
}

func literalChars(path string, t token) (chars []rune) {
	for text := t.text[1 : len(t.text)-1]; text != ""; {
		var r rune
		r, text = unescape(path, t.line, text)
		if last := len(chars) - 1; last >= 0 && utf16.DecodeRune(chars[last], r) != utf8.RuneError {
			chars[last] = utf16.DecodeRune(chars[last], r)
		} else {
			chars = append(chars, r)
		}
	}
	return chars
}

// bothCases widens a range as caseInsensitive does: only if both ends change case alike.
func bothCases(first, last rune, fold bool) []rune {
	lower, upper := []rune{unicode.ToLower(first), unicode.ToLower(last)}, []rune{unicode.ToUpper(first), unicode.ToUpper(last)}
	if !fold || (lower[0] == first) != (lower[1] == last) || lower[1]-lower[0] != upper[1]-upper[0] || slices.Equal(lower, upper) {
		return []rune{first, last}
	}
	return append(lower, upper...)
}

// foldsAlike reports whether a set is what a literal with the flag i makes of its last character,
// but for the two odd relatives of ASCII letters that foldNote names.
func foldsAlike(set model.Set) bool {
	last := set[len(set)-1]
	if !utf8.ValidRune(last) {
		return false
	}
	orbit := []rune{last, last}
	for r := unicode.SimpleFold(last); r != last; r = unicode.SimpleFold(r) {
		if last >= utf8.RuneSelf || r < utf8.RuneSelf {
			orbit = append(orbit, r, r)
		}
	}
	return slices.Equal(set, model.NewSet(orbit...))
}

const foldNote = "Unlike in ANTLR, a word that ignores case also takes U+017F for s and U+212A for k."

// A class is a set of characters that remembers the Unicode properties in it by name.
type class struct {
	set, plain model.Set
	names      string // as a regex spells them
	negated    bool   // of plain and names
}

func plainClass(pairs ...rune) class {
	set := model.NewSet(pairs...)
	return class{set: set, plain: set}
}

func union(classes []class) class {
	if len(classes) == 1 {
		return classes[0]
	}
	var set, plain []rune
	var names strings.Builder
	for _, c := range classes {
		if set = append(set, c.set...); c.negated && len(c.plain) == 0 && strings.Count(c.names, `\p`) == 1 && !strings.Contains(c.names, `\P`) {
			names.WriteString(`\P` + c.names[2:])
		} else if c.negated {
			plain = append(plain, c.set...)
		} else {
			plain = append(plain, c.plain...)
			names.WriteString(c.names)
		}
	}
	return class{set: model.NewSet(set...), plain: model.NewSet(plain...), names: names.String()}
}

func (c class) not() class { return class{c.set.Not(), c.plain, c.names, !c.negated} }

func (c class) pattern() *model.Pattern {
	switch inside := c.names + model.SpellRanges(c.plain); {
	case c.names == "":
		return model.Chars(c.set)
	case c.negated:
		return model.SpelledChars(c.set, "[^"+inside+"]")
	default:
		return model.SpelledChars(c.set, "["+inside+"]")
	}
}

// class returns the characters of a node that matches exactly one. It does not follow a call.
func (t *translator) class(r *rule, n *node) (c class, ok bool) {
	if c, ok := t.classes[n]; ok {
		return c, true
	}
	switch {
	case n.op == opLiteral && len(n.chars) == 1 || n.op == opRange:
		c = plainClass(bothCases(n.chars[0], n.chars[len(n.chars)-1], r.fold)...)
	case n.op == opAny:
		c = plainClass(model.Any...)
	case n.op == opSet:
		c = t.bracketed(r, n)
	case n.op == opNot:
		if c, ok = t.class(r, n.parts[0]); !ok {
			failf(r.file.path, n.line, "`~` applies only to single characters, ranges and sets")
		}
		c = c.not()
	case n.op == opChoice:
		var classes []class
		for _, part := range n.parts {
			if c, ok = t.class(r, part); !ok {
				return c, false
			}
			classes = append(classes, c)
		}
		c = union(classes)
	default:
		return c, false
	}
	t.spend(r, len(c.set))
	t.classes[n] = c
	return c, true
}

func (t *translator) bracketed(r *rule, n *node) class {
	var classes []class
	for text := n.text[1 : len(n.text)-1]; text != ""; {
		if strings.HasPrefix(text, `\p{`) || strings.HasPrefix(text, `\P{`) {
			if t.properties++; t.properties > syntax.MaxRegexCost {
				failf(r.file.path, n.line, "the grammar has more than the limit of %d Unicode properties", syntax.MaxRegexCost)
			}
			name, rest, _ := strings.Cut(text[3:], "}")
			c, ok := property(name)
			if !ok {
				t.warn(r, n.line, `lexls has no table for \p{%.60s}, so it is taken to be empty`, name)
			}
			if c.names != "" && !slices.ContainsFunc(t.usedProperties, func(used class) bool { return used.names == c.names }) {
				t.usedProperties = append(t.usedProperties, c)
			}
			if text[1] == 'P' {
				c = c.not()
			}
			t.spend(r, len(c.set))
			classes, text = append(classes, c), rest
			continue
		}
		first, rest := unescape(r.file.path, n.line, text)
		last := first
		if len(rest) > 1 && rest[0] == '-' {
			last, rest = unescape(r.file.path, n.line, rest[1:])
		}
		classes, text = append(classes, plainClass(bothCases(first, last, r.fold)...)), rest
	}
	return union(classes)
}

func property(name string) (class, bool) {
	key := strings.ReplaceAll(strings.ToLower(name), "-", "_")
	for _, prefix := range []string{"general_category=", "gc=", "script=", "sc="} {
		key = strings.TrimPrefix(key, prefix)
	}
	build, ok := properties()[key]
	if !ok {
		return class{}, false
	}
	return build(), true
}

func tableClass(table *unicode.RangeTable) class {
	var pairs []rune
	add := func(lo, hi, stride rune) {
		for ; stride > 1 && lo < hi; lo += stride {
			pairs = append(pairs, lo, lo)
		}
		pairs = append(pairs, lo, hi)
	}
	for _, r := range table.R16 {
		add(rune(r.Lo), rune(r.Hi), rune(r.Stride))
	}
	for _, r := range table.R32 {
		add(rune(r.Lo), rune(r.Hi), rune(r.Stride))
	}
	return plainClass(pairs...)
}

// properties holds, by lower-case name, those that Go's tables give or that Unicode derives from them.
var properties = sync.OnceValue(func() map[string]func() class {
	all := map[string]func() class{}
	for name, table := range unicode.Properties {
		all[strings.ToLower(name)] = sync.OnceValue(func() class { return tableClass(table) })
	}
	named := maps.Clone(unicode.Categories)
	maps.Copy(named, unicode.Scripts)
	for name, table := range named {
		all[strings.ToLower(name)] = sync.OnceValue(func() class {
			return class{set: tableClass(table).set, names: `\p{` + name + `}`}
		})
	}
	for alias, name := range unicode.CategoryAliases {
		all[strings.ToLower(alias)] = all[strings.ToLower(name)]
	}
	derive := func(names, parts string, without ...rune) {
		build := sync.OnceValue(func() class {
			var classes []class
			for part := range strings.FieldsSeq(parts) {
				classes = append(classes, all[part]())
			}
			if len(without) == 0 {
				return union(classes)
			}
			return plainClass(union(classes).set.Minus(model.NewSet(without...))...)
		})
		for name := range strings.FieldsSeq(names) {
			all[name] = build
		}
	}
	derive("wspace space", "white_space")
	derive("lowercase lower", "ll other_lowercase")
	derive("uppercase upper", "lu other_uppercase")
	derive("alphabetic alpha", "l nl other_alphabetic lower upper")
	derive("math", "sm other_math")
	derive("id_start ids", "l nl other_id_start", 0x2e2f, 0x2e2f)
	derive("id_continue idc", "ids mn mc nd pc other_id_continue")
	// The X forms leave out what normalisation would turn into something else.
	unstable := []rune{0x37a, 0x37a, 0x309b, 0x309c, 0xfc5e, 0xfc63, 0xfdfa, 0xfdfb}
	for r := rune(0xfe70); r <= 0xfe7e; r += 2 {
		unstable = append(unstable, r, r)
	}
	derive("xid_continue xidc", "idc", unstable...)
	derive("xid_start xids", "ids", slices.Concat(unstable, []rune{0xe33, 0xe33, 0xeb3, 0xeb3, 0xff9e, 0xff9f})...)
	return all
})
