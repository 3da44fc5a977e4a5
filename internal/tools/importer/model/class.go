package model

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// nameHints lists, best first, the words of a rule's name that tell its class.
var nameHints = []struct{ class, words string }{
	{"comment", "comment comments remark rem shebang hashbang javadoc"},
	{"", "ws whitespace space spaces blank blanks newline newlines nl eol crlf error unknown unexpected invalid illegal"},
	{"string.escape", "escape esc"},
	{"regexp", "regex regexp regular"},
	{"variable", "id ident identifier"},
	{"string", "string str char character quoted heredoc sconst rune"},
	{"number", "number num numeric numeral int integer float floating real double decimal hex hexadecimal octal oct digit digits iconst fconst"},
	{"macro", "directive pragma preprocessor macro include define"},
	{"decorator", "annotation decorator"},
	{"type", "type typename"},
	{"function", "function func"},
	{"operator", "operator op"},
	{"variable", "name var variable"},
}

var (
	constantWords = strings.Fields("true false null nil none undefined nullptr")
	typeWords     = strings.Fields("bool boolean byte char double float int integer long short signed unsigned void")
	commentStarts = strings.Fields("// /* (* {- <!-- --")
)

// GuessClass picks a class from a rule's name and pattern. hidden says that the parser never
// sees the token. It returns "" for white space, and where nothing tells.
func GuessClass(name string, p *Pattern, hidden bool) string {
	words := nameWords(name)
	hint, hinted := "", false
	for _, h := range nameHints {
		if slices.ContainsFunc(strings.Fields(h.words), func(word string) bool { return slices.Contains(words, word) }) {
			hint, hinted = h.class, true
			break
		}
	}
	if p == nil || p.Size > 1<<14 {
		return hint
	}
	first, all := firstChars(p), allChars(p)
	texts, isList := literals(p)
	switch blank := NewSet(0, ' ', 0x85, 0x85, 0xa0, 0xa0, 0x1680, 0x1680, 0x180e, 0x180e, 0x2000, 0x205f, 0x3000, 0x3000, 0xfeff, 0xfeff); {
	case within(all, blank):
		return ""
	case isList && !hidden && !slices.ContainsFunc(texts, func(text string) bool { return !strings.ContainsFunc(text, unicode.IsLetter) }):
		return wordClass(texts)
	case hint == "comment" || hidden && !hinted && len(first) <= 6 && all.Has('x') && all.Has(' '):
		return "comment"
	case within(first, NewSet('"', '"', '\'', '\'')) && hint != "variable" && (!isList || len(texts[0]) != 1 || hint == "string" || all.Has('"')):
		return "string"
	case isList && hint != "string":
		return symbolClass(texts)
	case hinted:
		return hint
	case within(first, NewSet('+', '+', '-', '.', '0', '9')) && all.Has('1'):
		return "number"
	case all.Has(' ') && all.Has('x') && slices.ContainsFunc(commentStarts, func(start string) bool { return strings.HasPrefix(prefix(p), start) }):
		return "comment"
	case !all.Has(' ') && (first.Has('a') && first.Has('z') || first.Has('A') && first.Has('Z')):
		return "variable"
	case within(all, NewSet('!', '/', ':', '@', '[', '`', '{', '~')):
		return "operator"
	case len(prefix(p)) > 1 && letters(prefix(p)) != "" && !all.Has('"') && !hidden:
		return "keyword"
	}
	return ""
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

func firstChars(p *Pattern) Set { return NewSet(appendChars(nil, p, true)...) }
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
