package flex

import (
	"regexp"
	"slices"
	"strings"

	"github.com/lexls/lexls/internal/compile/grammar"
	"github.com/lexls/lexls/internal/tools/importer/model"
)

const initial = "INITIAL"

// A file is what a flex file says. Its patterns match bytes, each held as the character of that number.
type file struct {
	name, prefix string
	comment      []string
	definitions  map[string]*definition
	conditions   []*condition // INITIAL is first
	rules        []*rule
	code         []snippet // the C outside the rules
	prologue     []snippet // the C before the first rule, which each call of yylex runs

	caseless, noDefault, lexCompat, posixCompat bool
}

type definition struct {
	name, text string
	line       int
	comment    []string
}

// A condition is a start condition.
type condition struct {
	name      string
	exclusive bool
	comment   []string
}

type rule struct {
	line       int
	conditions []*condition
	anchored   bool           // by ^
	head       *model.Pattern // nil for <<EOF>>
	trail      *model.Pattern // the trailing context, if any
	searches   bool           // flex finds the head's end by searching back, not by counting
	action     snippet
	continued  bool // the action is "|"
	comment    []string
	paragraph  bool
}

// A snippet is C, and the line that it starts on.
type snippet struct {
	text    string
	line    int
	isMacro bool // it is the rest of a #define
}

// A reader goes through a file once. It gives up by panicking with a *model.Error.
type reader struct {
	*file
	rest    string
	line    int
	pending []string // comments that wait for what they describe
	lets    map[letKey]*model.Let
	varying map[*model.Let]bool // see patternParser.varies
	work    int                 // bytes of patterns read, with definitions spliced in
}

func parse(name, text string) *file {
	f := &file{name: name, definitions: map[string]*definition{}, conditions: []*condition{{name: initial}}}
	r := &reader{file: f, rest: text + "\n", line: 1, lets: map[letKey]*model.Let{}, varying: map[*model.Let]bool{}}
	r.definitionSection()
	r.ruleSection()
	f.code = append(f.code, snippet{text: r.rest, line: r.line})
	return f
}

func (f *file) failf(line int, format string, args ...any) {
	panic(model.Errorf(f.name, line, format, args...))
}

func (f *file) condition(name string) *condition {
	if i := slices.IndexFunc(f.conditions, func(c *condition) bool { return c.name == name }); i >= 0 {
		return f.conditions[i]
	}
	return nil
}

func (r *reader) take(n int) string {
	text := r.rest[:n]
	r.rest, r.line = r.rest[n:], r.line+strings.Count(text, "\n")
	return text
}

func (r *reader) peekLine() string {
	line, _, _ := strings.Cut(r.rest, "\n")
	return line
}

func (r *reader) takeLine() string { return r.take(min(len(r.peekLine())+1, len(r.rest))) }

func (r *reader) skip(chars string) { r.take(len(r.rest) - len(strings.TrimLeft(r.rest, chars))) }

func (r *reader) at(prefix string) bool { return strings.HasPrefix(r.rest, prefix) }

// through takes the text up to end, and skips end.
func (r *reader) through(open, end string) snippet {
	r.take(len(open))
	n, line := strings.Index(r.rest, end), r.line
	if n < 0 {
		r.failf(line, "%s is never closed by %s", open, strings.TrimSpace(end))
	}
	return snippet{text: r.take(n + len(end))[:n], line: line}
}

func (r *reader) takeComment() {
	r.pending = append(r.pending, model.CommentLines("/*"+r.through("/*", "*/").text+"*/")...)
}

func (r *reader) claimComment() (comment []string) {
	comment, r.pending = r.pending, nil
	return comment
}

func (r *reader) definitionSection() {
	for atTop := true; !r.at("%%"); {
		line := r.peekLine()
		switch trimmed := strings.TrimSpace(line); {
		case r.rest == "":
			r.failf(max(1, r.line-2), "the file has no %%%% line, so it has no rules")
		case trimmed == "":
			r.takeLine()
			continue
		case r.at("/*") || strings.HasPrefix(trimmed, "/*") && !strings.HasSuffix(trimmed, ";"):
			r.skip(" \t")
			if r.takeComment(); atTop {
				r.comment = append(r.comment, r.claimComment()...)
			}
			continue
		case r.at("%{"):
			r.code, r.pending = append(r.code, r.through("%{", "\n%}")), nil
			r.takeLine()
		case r.at("%top"):
			r.code, r.pending = append(r.code, r.action()), nil
		case r.at("%"):
			r.directive(strings.Fields(line))
			r.takeLine()
		case r.at("#"):
			r.takeLine()
		case r.at(" ") || r.at("\t"):
			r.code = append(r.code, r.indentedCode())
		default:
			r.definition(line)
			r.takeLine()
		}
		atTop = false
	}
	r.takeLine()
	r.pending = nil
}

func (r *reader) indentedCode() snippet {
	start, line := r.rest, r.line
	for r.at(" ") || r.at("\t") {
		r.takeLine()
	}
	return snippet{text: start[:len(start)-len(r.rest)], line: line}
}

func (r *reader) definition(line string) {
	name := line[:nameLength(line)]
	text := strings.Trim(line[len(name):], " \t")
	switch {
	case name == "":
		r.failf(r.line, "expected a definition, a %% directive or %%%%, found %.20q", line)
	case text == "":
		r.failf(r.line, "the definition of %s has no pattern", name)
	case r.definitions[name] != nil:
		r.failf(r.line, "%s is defined twice", name)
	}
	r.definitions[name] = &definition{name, text, r.line, r.claimComment()}
}

func nameLength(text string) (n int) {
	for n < len(text) && (isLetter(text[n]) || n > 0 && (isDigit(text[n]) || text[n] == '-')) {
		n++
	}
	return n
}

func isLetter(c byte) bool { return c == '_' || 'a' <= c|0x20 && c|0x20 <= 'z' }
func isDigit(c byte) bool  { return '0' <= c && c <= '9' }

var prefixOption = regexp.MustCompile(` prefix ?= ?"(\w+)"`)

func (r *reader) directive(words []string) {
	comment := r.claimComment()
	if end := slices.IndexFunc(words, func(word string) bool { return strings.HasPrefix(word, "/*") }); end > 0 {
		words = words[:end]
	}
	switch verb := strings.ToLower(words[0]); {
	case verb == "%option":
		for _, word := range words[1:] {
			r.option(strings.ToLower(word))
		}
		if match := prefixOption.FindStringSubmatch(strings.Join(words, " ")); match != nil {
			r.prefix = match[1]
		}
	case strings.HasPrefix(verb, "%s") || strings.HasPrefix(verb, "%x"):
		for _, name := range words[1:] {
			if nameLength(name) < len(name) {
				r.failf(r.line, "%.20q is not the name of a start condition", name)
			}
			if len(r.conditions) == grammar.MaxModes {
				r.failf(r.line, "there are more start conditions than the limit of %d", grammar.MaxModes)
			}
			if r.condition(name) == nil {
				r.conditions, comment = append(r.conditions, &condition{name, verb[1] == 'x', comment}), nil
			}
		}
	case len(verb) > 1 && strings.Contains("aceknopr", verb[1:2]):
		// Table sizes, %array and %pointer change no token.
	default:
		r.failf(r.line, "flex has no directive %.20q", words[0])
	}
}

func (r *reader) option(word string) {
	on := true
	for strings.HasPrefix(word, "no") {
		word, on = word[2:], !on
	}
	switch word {
	case "caseless", "case-insensitive":
		r.caseless = on
	case "caseful", "case-sensitive":
		r.caseless = !on
	case "default":
		r.noDefault = !on
	case "lex-compat":
		r.lexCompat = on
	case "posix-compat":
		r.posixCompat = on
	}
}

func (r *reader) ruleSection() {
	var scopes [][]*condition // each holds those of the scopes around it
	begun, paragraph := false, false
	for r.rest != "" && !r.at("%%") {
		indented := r.at(" ") || r.at("\t")
		switch r.skip(" \t"); {
		case r.at("\n"):
			r.takeLine()
			paragraph = true
		case r.at("/*"):
			r.takeComment()
			r.action()
		case r.at("%{"):
			if code := r.through("%{", "%}"); begun {
				r.code = append(r.code, code)
			} else {
				r.prologue = append(r.prologue, code)
			}
			r.takeLine()
		case indented && !begun:
			line := r.line
			r.prologue = append(r.prologue, snippet{text: r.takeLine() + r.indentedCode().text, line: line})
		case r.at("}") && len(scopes) > 0:
			scopes = scopes[:len(scopes)-1]
			r.take(1)
			r.action()
		default:
			begun = true
			var conditions []*condition
			if len(scopes) > 0 {
				conditions = scopes[len(scopes)-1]
			}
			if r.at("<") && !r.at("<<EOF>>") {
				if conditions = r.conditionList(conditions); r.opensScope() {
					scopes = append(scopes, conditions)
					continue
				}
			}
			r.rule(&rule{line: r.line, conditions: conditions, comment: r.claimComment(), paragraph: paragraph})
			paragraph = false
		}
	}
	if len(scopes) > 0 {
		r.failf(r.line, "the scope of <%s> is never closed by }", scopes[len(scopes)-1][0].name)
	}
	r.takeLine()
	r.shareActions()
}

func (r *reader) conditionList(outer []*condition) []*condition {
	list, line := slices.Clone(outer), r.line
	for name := range strings.SplitSeq(r.through("<", ">").text, ",") {
		if name = strings.TrimSpace(name); name == "*" {
			return r.conditions
		}
		if c := r.condition(name); c == nil {
			r.failf(line, "the start condition %.40q is not declared with %%s or %%x", name)
		} else if !slices.Contains(list, c) {
			list = append(list, c)
		}
	}
	return list
}

// opensScope takes a brace that starts no {name}. It may stand on a later line.
func (r *reader) opensScope() bool {
	after, ok := strings.CutPrefix(strings.TrimLeft(r.rest, " \t\n"), "{")
	if n := nameLength(after); !ok || n > 0 && strings.HasPrefix(after[n:], "}") {
		return false
	}
	r.take(len(r.rest) - len(after))
	return true
}

func (r *reader) rule(added *rule) {
	if added.conditions == nil {
		added.conditions = slices.DeleteFunc(slices.Clone(r.conditions), func(c *condition) bool { return c.exclusive })
	}
	if r.at("<<EOF>>") {
		r.take(len("<<EOF>>"))
	} else {
		r.rulePattern(added)
	}
	switch r.skip(" \t"); {
	case r.at("|"):
		added.continued = true
		r.takeLine()
	case r.at("%{"):
		added.action = r.through("%{", "%}")
		r.takeLine()
	default:
		added.action = r.action()
	}
	r.rules = append(r.rules, added)
}

// action takes C up to the first line end outside braces and comments. As for flex, // starts no comment.
func (r *reader) action() snippet {
	n, depth, line := 0, 0, r.line
	for ; n < len(r.rest) && (r.rest[n] != '\n' || depth > 0); n++ {
		switch c := r.rest[n]; {
		case c == '{':
			depth++
		case c == '}':
			depth--
		case c == '"' || c == '\'':
			n += quotedLength(r.rest[n:]) - 1
		case strings.HasPrefix(r.rest[n:], "/*"):
			n += blockCommentLength(r.rest[n:]) - 1
		}
	}
	if n == len(r.rest) && n > 0 {
		r.failf(line, "a brace or a comment in this code is never closed")
	}
	return snippet{text: r.take(min(n+1, len(r.rest))), line: line}
}

// shareActions gives each rule whose action is "|" that of the next.
func (r *reader) shareActions() {
	for i, each := range slices.Backward(r.rules) {
		if !each.continued {
			continue
		}
		if i == len(r.rules)-1 {
			r.failf(each.line, "the action | needs a rule after it")
		}
		next := r.rules[i+1]
		each.action, next.searches = next.action, true
	}
}
