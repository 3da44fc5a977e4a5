package flex

import (
	"slices"
	"strings"
)

// Enough of C to find what an action does to the scanner: its words, and the file's macros and functions.

// A word is a token of C. A preprocessor line is one word, with no space after its #, and so is a->b.c.
type word struct {
	text string
	line int
}

func quotedLength(text string) int {
	for n := 1; n < len(text); n++ {
		switch text[n] {
		case '\\':
			n++
		case '\n':
			return n
		case text[0]:
			return n + 1
		}
	}
	return len(text)
}

func blockCommentLength(text string) int {
	if n := strings.Index(text[2:], "*/"); n >= 0 {
		return n + 4
	}
	return len(text)
}

func directiveLength(text string) int {
	for n := 0; n < len(text); n++ {
		switch {
		case text[n] == '\\':
			n++
		case text[n] == '"':
			n += quotedLength(text[n:]) - 1
		case strings.HasPrefix(text[n:], "/*"):
			n += blockCommentLength(text[n:]) - 1
		case text[n] == '\n':
			return n
		}
	}
	return len(text)
}

// split returns the words of some C, and its comments.
func split(code snippet) (words []word, comments []string) {
	text, line, startsLine := code.text, code.line, true
	for text != "" {
		n, c := 1, text[0]
		switch {
		case c <= ' ' || c == '\\':
			startsLine = startsLine || c == '\n' && !code.isMacro
		case strings.HasPrefix(text, "/*"):
			n = blockCommentLength(text)
			comments = append(comments, text[:n])
		case strings.HasPrefix(text, "//"):
			comment, _, _ := strings.Cut(text, "\n")
			n, comments = len(comment), append(comments, comment)
		case c == '#' && startsLine && !code.isMacro:
			n = directiveLength(text)
			words = append(words, word{"#" + strings.TrimLeft(text[1:n], " \t"), line})
		default:
			n, startsLine = wordLength(text), false
			for isLetter(c) && memberLength(text[n:]) > 0 {
				n += memberLength(text[n:])
			}
			words = append(words, word{text[:n], line})
		}
		text, line = text[n:], line+strings.Count(text[:n], "\n")
	}
	return words, comments
}

// pairs are the operators of two characters.
var pairs = strings.Fields("-> :: && || ## == != <= >= ++ -- += -= *= /= %= &= |= ^=")

func wordLength(text string) (n int) {
	if text[0] == '"' || text[0] == '\'' {
		return quotedLength(text)
	}
	if len(text) > 1 && slices.Contains(pairs, text[:2]) {
		return 2
	}
	for n < len(text) && (isLetter(text[n]) || isDigit(text[n])) {
		n++
	}
	return max(n, 1)
}

// memberLength measures a .name or a ->name that is not called.
func memberLength(text string) int {
	rest, ok := strings.CutPrefix(text, ".")
	if !ok {
		rest, ok = strings.CutPrefix(text, "->")
	}
	if !ok || rest == "" || !isLetter(rest[0]) {
		return 0
	}
	if rest = rest[wordLength(rest):]; strings.HasPrefix(strings.TrimLeft(rest, " "), "(") {
		return 0
	}
	return len(text) - len(rest)
}

func lastField(name string) string {
	if !isLetter(name[0]) {
		return name
	}
	return name[strings.LastIndexAny(name, ".>")+1:]
}

// enclosed divides what the bracket at the start holds at its commas, and counts the words through the closing one.
func enclosed(words []word) (items [][]word, n int) {
	depth, start := 0, 1
	for i, w := range words {
		switch w.text {
		case "(", "{", "[":
			depth++
		case ")", "}", "]":
			depth--
		}
		if depth == 0 || depth == 1 && w.text == "," {
			items, start = append(items, words[min(start, i):i]), i+1
		}
		if depth == 0 {
			return items, i + 1
		}
	}
	return append(items, words[min(start, len(words)):]), len(words)
}

func startsWith(words []word, text string) bool { return len(words) > 0 && words[0].text == text }

// joined spells an expression without its spaces and parentheses.
func joined(words []word) string {
	var text strings.Builder
	for _, w := range words {
		if w.text != "(" && w.text != ")" {
			text.WriteString(w.text)
		}
	}
	return text.String()
}

// A routine is a macro or a function.
type routine struct {
	line       int
	isMacro    bool
	takesList  bool // of arguments
	parameters []string
	body       []word
}

// routines holds each name's definitions: #if may choose among several.
type routines map[string][]*routine

func (all routines) collect(code snippet) {
	words, _ := split(code)
	var name string // of the last thing with parameters, which a brace may follow
	var parameters [][]word
	for i := 0; i < len(words); i++ {
		if text, ok := strings.CutPrefix(words[i].text, "#define"); ok {
			all.define(strings.TrimLeft(text, " \t"), words[i].line)
		} else if isNever(words[i]) {
			for i+1 < len(words) && !strings.HasPrefix(words[i+1].text, "#if") && !strings.HasPrefix(words[i+1].text, "#e") {
				i++
			}
		}
	}
	for i := 1; i < len(words); i++ {
		switch before := words[i-1].text; words[i].text {
		case "(":
			items, n := enclosed(words[i:])
			name, parameters, i = before, items, i+n-1
		case "{":
			if name != "" && (before == ")" || before == ";" || before == "const" || before == "noexcept" || before[0] == '#') {
				_, n := enclosed(words[i:])
				all[name] = append(all[name], &routine{words[i].line, false, true, parameterNames(parameters), words[i : i+n]})
				i += n - 1
			}
			name = ""
		}
	}
}

func (all routines) define(text string, line int) {
	if text == "" || !isLetter(text[0]) {
		return
	}
	name := text[:wordLength(text)]
	macro := &routine{line: line, isMacro: true, takesList: strings.HasPrefix(text[len(name):], "(")}
	macro.body, _ = split(snippet{text: text[len(name):], line: line, isMacro: true})
	if macro.takesList {
		items, n := enclosed(macro.body)
		macro.parameters, macro.body = parameterNames(items), macro.body[n:]
	}
	all[name] = append(all[name], macro)
}

func parameterNames(parameters [][]word) []string {
	names := make([]string, len(parameters))
	for i, words := range parameters {
		if len(words) > 0 && isLetter(words[len(words)-1].text[0]) {
			names[i] = words[len(words)-1].text
		}
	}
	return names
}

// users lists, for each word, the routines that hold it. A function's return is its own affair.
type users map[string][]string

func (all routines) users() users {
	found := users{}
	for name, list := range all {
		for _, r := range list {
			for _, w := range r.body {
				if text := lastField(w.text); text != "return" || r.isMacro {
					found[text] = append(found[text], name)
				}
			}
		}
	}
	return found
}

// reaching returns the routines that hold one of the words, or use a routine that does. It also counts its steps.
func (u users) reaching(words ...string) (found map[string]bool, steps int) {
	found = map[string]bool{}
	for queue := slices.Clone(words); len(queue) > 0; queue = queue[1:] {
		for _, name := range u[queue[0]] {
			if steps++; !found[name] {
				found[name], queue = true, append(queue, name)
			}
		}
	}
	return found, steps
}
