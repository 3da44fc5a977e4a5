package model

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// maxGuessedSize bounds the patterns whose shape is looked at.
const maxGuessedSize = 1 << 14

// nameHints lists, best first, the words of a rule's name that tell its class.
var nameHints = []struct{ class, words string }{
	{"comment", "comment comments cmt cmnt remark rem shebang hashbang javadoc"},
	{"", "ws whitespace space spaces blank blanks newline newlines nl eol crlf error unknown unexpected invalid illegal"},
	{"variable", "id ident identifier"},
	{"string.escape", "escape esc"},
	{"regexp", "regex regexp regular"},
	{"string", "string str char character quoted heredoc sconst rune"},
	{"number", "number num numeric numeral int integer float floating real double decimal hex hexadecimal octal oct digit digits iconst fconst imm immediate"},
	{"macro", "directive pragma preprocessor macro include define"},
	{"decorator", "annotation decorator"},
	{"type", "type typename"},
	{"function", "function func"},
	{"operator", "operator op"},
	{"property", "key"},
	{"label", "label"},
	{"variable", "name var variable register"},
}

var (
	// affixes are the hints that also count at either end of a word, as in LONGSTRING.
	affixes       = strings.Fields("comment string identifier number integer")
	constantWords = strings.Fields("true false null nil none undefined nullptr")
	typeWords     = strings.Fields("bool boolean byte char double float int integer long short signed unsigned void")
	commentStarts = strings.Fields("// /* (* {- <!-- --")
)

// GuessClass picks a class from a rule's name and pattern. hidden says that the parser never
// sees the token. It returns "" for white space, and where nothing tells.
func GuessClass(name string, p *Pattern, hidden bool) string {
	hint, hinted := nameHint(name)
	if p == nil || p.Size > maxGuessedSize {
		return hint
	}
	if class, sure := shapeClass(p, hint, hinted, hidden); sure {
		return class
	}
	return classOfParts(p.Resolved(), hidden)
}

func nameHint(name string) (class string, ok bool) {
	words := nameWords(name)
	for _, h := range nameHints {
		for hint := range strings.FieldsSeq(h.words) {
			inWord := func(word string) bool {
				return word == hint || slices.Contains(affixes, hint) && (strings.HasPrefix(word, hint) || strings.HasSuffix(word, hint))
			}
			if slices.ContainsFunc(words, inWord) {
				return h.class, true
			}
		}
	}
	return "", false
}

// classOfParts goes by the first choice, or by the lets in a sequence, as in "x" STRING or K E Y.
func classOfParts(p *Pattern, hidden bool) string {
	if p.Op == OpChoice && p != Nothing {
		class, _ := shapeClass(p.Parts[0], "", false, hidden)
		return cmp.Or(class, classOfParts(p.Parts[0], hidden))
	}
	spelled := 0
	for _, part := range append([]*Pattern{p}, p.Parts...) {
		if part.Op != OpUse {
			continue
		}
		if hint, _ := nameHint(part.Let.Name); hint == "variable" && prefix(p) == "@" {
			return "decorator"
		} else if spelled == 0 && (hint == "string" && FirstChars(part).Meets(quotes) || hint == "number" && within(FirstChars(p), FirstChars(part))) {
			return hint
		}
		if len(part.Let.Name) == 1 && FirstChars(part).Has(unicode.ToUpper(rune(part.Let.Name[0]))) {
			spelled++
		}
	}
	if spelled > 1 {
		return "keyword"
	}
	return ""
}

var (
	quotes = NewSet('"', '"', '\'', '\'', '`', '`')
	blank  = NewSet(0, ' ', 0x85, 0x85, 0xa0, 0xa0, 0x1680, 0x1680, 0x180e, 0x180e, 0x2000, 0x205f, 0x3000, 0x3000, 0xfeff, 0xfeff)
)

// shapeClass weighs a pattern's characters against the hint of its name.
func shapeClass(p *Pattern, hint string, hinted, hidden bool) (class string, sure bool) {
	first, all := FirstChars(p), allChars(p)
	texts, isList := literals(p)
	switch {
	case within(all, blank):
		return "", true
	case isList && !hidden && !slices.ContainsFunc(texts, func(text string) bool { return !strings.ContainsFunc(text, unicode.IsLetter) }):
		return wordClass(texts), true
	case hint == "comment" || hidden && !hinted && len(first.Minus(blank)) <= 6 && all.Has('x') && all.Has(' '):
		return "comment", true
	case within(first, NewSet('"', '"', '\'', '\'')) && hint != "variable" && (!isList || len(texts[0]) != 1 || hint == "string" || all.Has('"')):
		return "string", true
	case isList && hint != "string":
		return symbolClass(texts), true
	case hinted:
		return hint, true
	case all.Has(' ') && hasQuotes(p):
		return "string", true
	case within(first, NewSet('+', '+', '-', '.', '0', '9')) && all.Has('1') && (first.Has('1') || first.Has('0') || !all.Has('w')):
		return "number", true
	case all.Has(' ') && all.Has('x') && slices.ContainsFunc(commentStarts, func(start string) bool { return strings.HasPrefix(prefix(p), start) }):
		return "comment", true
	case !all.Has(' ') && (first.Has('a') && first.Has('z') || first.Has('A') && first.Has('Z')):
		return "variable", true
	case within(all, NewSet('!', '/', ':', '@', '[', '`', '{', '~')):
		return "operator", true
	case len(prefix(p)) > 1 && letters(prefix(p)) != "" && !all.Has('"') && !hidden:
		return "keyword", true
	}
	return "", false
}

func wordClass(texts []string) string {
	allIn := func(list []string) bool {
		return !slices.ContainsFunc(texts, func(text string) bool { return !slices.Contains(list, strings.ToLower(text)) })
	}
	switch {
	case allIn(constantWords):
		return "constant"
	case allIn(typeWords):
		return "type"
	}
	return "keyword"
}

func symbolClass(texts []string) string {
	switch all := strings.Join(texts, ""); {
	case strings.Trim(all, "0123456789") == "":
		return "number"
	case strings.Trim(all, "()[]{},;") == "" || all == "." || all == ":":
		return "punctuation"
	}
	return "operator"
}

// nameWords splits LINE_COMMENT, LineComment and line-comment alike.
func nameWords(name string) []string {
	var spaced strings.Builder
	var last rune
	for _, r := range name {
		if !unicode.IsLetter(r) || unicode.IsUpper(r) && unicode.IsLower(last) {
			spaced.WriteByte(' ')
		}
		if last = r; unicode.IsLetter(r) {
			spaced.WriteRune(unicode.ToLower(r))
		}
	}
	return strings.Fields(spaced.String())
}

func within(s, other Set) bool { return len(s.Minus(other)) == 0 }

// literals returns the texts of a pattern that is a list of them.
func literals(p *Pattern) (texts []string, ok bool) {
	switch p = p.Resolved(); {
	case p.Op == OpLiteral:
		return []string{p.Text}, true
	case p.Op == OpSequence:
		word := spelledWord(p)
		return []string{word}, word != ""
	case p.Op != OpChoice:
		return nil, false
	}
	for _, part := range p.Parts {
		more, ok := literals(part)
		if !ok {
			return nil, false
		}
		texts = append(texts, more...)
	}
	return texts, len(texts) > 0
}

// spelledWord returns the word of a sequence such as [Ee][Nn][Dd], or "".
func spelledWord(p *Pattern) string {
	var word strings.Builder
	for _, part := range p.Parts {
		switch part = part.Resolved(); {
		case part.Op == OpLiteral && letters(part.Text) != "" || part.Text == "_":
			word.WriteString(part.Text)
		case part.Op == OpChars && len(part.Set) == 4 && part.Set[0] == part.Set[1] && part.Set[2] == part.Set[3] && unicode.ToLower(part.Set[0]) == part.Set[2]:
			word.WriteRune(part.Set[2])
		default:
			return ""
		}
	}
	if first, _ := utf8.DecodeRuneInString(word.String()); !unicode.IsLetter(first) {
		return ""
	}
	return word.String()
}

// hasQuotes reports whether p is in quotes after a prefix that it may lack, as C's L"wide" is.
func hasQuotes(p *Pattern) bool {
	if p = p.Resolved(); p.Op != OpSequence || len(p.Parts) < 3 || !p.Parts[0].Nullable {
		return false
	}
	opener := prefix(p.Parts[1])
	return (opener == `"` || opener == "'") && prefix(p.Parts[len(p.Parts)-1]) == opener
}

// IsSign reports whether p is one literal with no letter or digit, as the mark of a comment is.
func IsSign(p *Pattern) bool {
	p = p.Resolved()
	return p.Op == OpLiteral && letters(p.Text) == "" && strings.TrimSpace(p.Text) != ""
}

// prefix returns the literal that a pattern starts with.
func prefix(p *Pattern) string {
	switch p = p.Resolved(); {
	case p.Op == OpLiteral:
		return p.Text
	case p.Op == OpSequence && p != Empty:
		return prefix(p.Parts[0])
	}
	return ""
}

// FirstChars returns enough of the characters that p can start with to tell its shape by.
func FirstChars(p *Pattern) Set { return NewSet(appendChars(nil, p, true)...) }
func allChars(p *Pattern) Set   { return NewSet(appendChars(nil, p, false)...) }

// appendChars collects enough of a pattern's characters to tell its shape by.
func appendChars(pairs []rune, p *Pattern, onlyFirst bool) []rune {
	const enough = 64
	switch p = p.Resolved(); p.Op {
	case OpChars:
		return append(pairs, p.Set[:min(len(p.Set), enough)]...)
	case OpUntil:
		return append(pairs, Any...)
	case OpLiteral:
		text := p.Text
		if _, width := utf8.DecodeRuneInString(text); onlyFirst {
			text = text[:width]
		}
		for _, r := range text {
			pairs = append(pairs, r, r)
		}
	}
	for _, part := range p.Parts {
		if pairs = appendChars(pairs, part, onlyFirst); onlyFirst && p.Op == OpSequence && !part.Nullable {
			break
		}
	}
	return pairs
}
