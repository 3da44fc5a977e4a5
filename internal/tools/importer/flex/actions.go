package flex

import (
	"maps"
	"slices"
	"strings"

	"github.com/lexls/lexls/internal/compile/syntax"
)

const (
	// maxPaths bounds the distinct ways through an action that are kept. Two already mean a warning.
	maxPaths = 8
	// maxEffects bounds a path, at more than a rule of lexls can do.
	maxEffects = 2 * syntax.MaxActions
	// maxWords bounds the C that is read for a file, with macros and functions written out.
	maxWords = 16 * syntax.MaxSourceBytes
)

// An effect is one thing that an action does to the scanner.
type effect struct{ verb, argument string }

// verbs maps the names of flex that change which tokens come to the verb of their effect.
var verbs = map[string]string{
	"BEGIN": "switch", "yybegin": "switch", "yy_push_state": "push", "yy_pop_state": "pop",
	"yyless": "yyless", "unput": "unput", "yyunput": "unput", "input": "input", "yyinput": "input",
	"REJECT": "REJECT", "yyreject": "REJECT", "yymore": "yymore", "yy_set_bol": "yy_set_bol",
}

// fatalCalls end the scan, so what else their path does is of no account.
var fatalCalls = []string{"yyterminate", "YY_FATAL_ERROR", "exit", "abort", "longjmp"}

// A path is one way through some C.
type path struct {
	effects []effect
	ended   bool
}

// A behaviour is what reading an action found.
type behaviour struct {
	paths    [][]effect // distinct, and at least one
	returned []word     // the expression of the last return
	comments []string
	isIdle   bool // it neither returns nor calls anything
}

// An analyst reads actions. It follows every branch, and runs nothing.
type analyst struct {
	file     *file
	routines routines
	followed map[string]bool // the routines that have an effect, or return for an action
	reached  map[string]bool
	active   map[string]bool
	work     int
	depth    int
	line     int
	returned []word
}

func newAnalyst(f *file) *analyst {
	a := &analyst{file: f, routines: routines{}, reached: map[string]bool{}, active: map[string]bool{}}
	for _, code := range slices.Concat(f.code, f.prologue) {
		a.routines.collect(code)
	}
	for name := range verbs {
		delete(a.routines, name)
	}
	a.followed = a.routines.reaching(slices.Concat(slices.Collect(maps.Keys(verbs)), fatalCalls, []string{"return"})...)
	return a
}

// action reads a rule's action, with the macros that flex puts around it.
func (a *analyst) action(code snippet) behaviour {
	words, comments := split(code)
	b := a.read(slices.Concat([]word{{"YY_USER_ACTION", code.line}, {";", code.line}}, words, []word{{";", code.line}, {"YY_BREAK", code.line}}), code.line)
	b.comments, b.isIdle = comments, b.returned == nil && !slices.ContainsFunc(words, func(w word) bool { return w.text == "(" })
	return b
}

func (a *analyst) read(words []word, line int) (b behaviour) {
	a.line, a.returned = line, nil
	for _, p := range a.body(words, []path{{}}, false) {
		if !slices.ContainsFunc(b.paths, func(other []effect) bool { return slices.Equal(other, p.effects) }) {
			b.paths = append(b.paths, p.effects)
		}
	}
	if b.returned = a.returned; b.paths == nil {
		b.paths = [][]effect{nil}
	}
	return b
}

func (a *analyst) body(words []word, paths []path, inFunction bool) []path {
	w := &walk{analyst: a, words: a.expand(words), inFunction: inFunction}
	w.labels = map[string]bool{}
	for i := 1; i < len(w.words); i++ {
		if w.words[i].text == ":" {
			w.labels[w.words[i-1].text] = true
		}
	}
	for len(w.words) > 0 {
		paths = w.statement(paths)
	}
	return paths
}

func (a *analyst) spend(words int) {
	if a.work += words + 1; a.work > maxWords {
		a.file.failf(a.line, "with macros and functions written out, the actions are longer than the limit of %d words", maxWords)
	}
}

// nest counts a level until the function that it returns is called.
func (a *analyst) nest() func() {
	if a.depth++; a.depth > syntax.MaxNesting {
		a.file.failf(a.line, "the action is nested deeper than the limit of %d", syntax.MaxNesting)
	}
	return func() { a.depth-- }
}

// expand writes out the macros that matter. Several definitions of one become the branches of an #if.
func (a *analyst) expand(words []word) (expanded []word) {
	defer a.nest()()
	a.spend(len(words))
	for len(words) > 0 {
		first := words[0]
		words = words[1:]
		macros := a.routines[first.text]
		if !a.followed[first.text] || a.active[first.text] || !macros[0].isMacro || macros[0].takesList && !startsWith(words, "(") {
			expanded = append(expanded, first)
			continue
		}
		var arguments [][]word
		if macros[0].takesList {
			var n int
			arguments, n = enclosed(words)
			words = words[n:]
		}
		a.active[first.text] = true
		for i, macro := range macros {
			if len(macros) > 1 {
				expanded = append(expanded, word{[]string{"#if", "#else"}[min(i, 1)], first.line})
			}
			expanded = append(expanded, a.expand(a.substitute(macro, arguments))...)
		}
		if a.active[first.text] = false; len(macros) > 1 {
			expanded = append(expanded, word{"#endif", first.line})
		}
	}
	return expanded
}

func (a *analyst) substitute(r *routine, arguments [][]word) (words []word) {
	pastes := false
	for _, w := range r.body {
		more := []word{w}
		if i := slices.Index(r.parameters, w.text); i >= 0 && i < len(arguments) {
			more = arguments[i]
		}
		a.spend(len(more) + len(r.parameters))
		if last := len(words) - 1; pastes && last >= 0 && len(more) > 0 {
			words[last].text += more[0].text
			a.spend(len(words[last].text))
			more = more[1:]
		}
		if pastes = w.text == "##"; !pastes {
			words = append(words, more...)
		}
	}
	return words
}

// A walk goes through one body of C.
type walk struct {
	*analyst
	words      []word
	labels     map[string]bool
	inFunction bool
	loops      int    // and switches, around the statement
	broken     []path // those that have left the innermost one early
}

func (w *walk) eat(text string) bool {
	ok := startsWith(w.words, text)
	if ok {
		w.words = w.words[1:]
	}
	return ok
}

// statement takes at least one word, if there is any.
func (w *walk) statement(paths []path) []path {
	defer w.nest()()
	switch {
	case len(w.words) == 0:
	case w.eat("{"):
		for len(w.words) > 0 && !w.eat("}") {
			paths = w.statement(paths)
		}
	case w.eat("if"):
		return w.branches(paths)
	case w.eat("while") || w.eat("for") || w.eat("switch"):
		paths = w.header(paths)
		return either(paths, w.loop(paths))
	case w.eat("do"):
		once := w.loop(paths)
		if w.eat("while"); len(w.words) > 1 && w.words[1].text != "0" && w.words[1].text != "false" {
			once = either(paths, once)
		}
		return w.simple(once)
	case strings.HasPrefix(w.words[0].text, "#if"):
		return w.preprocessorBranches(paths)
	case len(w.words) > 1 && w.words[1].text == ":" && isLetter(w.words[0].text[0]):
		w.words = w.words[2:]
	case w.eat("case"):
		for len(w.words) > 0 && !w.eat(":") {
			w.words = w.words[1:]
		}
	case w.words[0].text[0] == '#' || startsWith(w.words, "}"):
		w.words = w.words[1:]
	default:
		return w.simple(paths)
	}
	return paths
}

func (w *walk) branches(paths []path) (taken []path) {
	for {
		paths = w.header(paths)
		if taken = either(taken, w.statement(paths)); !w.eat("else") {
			return either(taken, paths)
		}
		if !w.eat("if") {
			return either(taken, w.statement(paths))
		}
	}
}

func (w *walk) loop(paths []path) (after []path) {
	outer := w.broken
	w.loops, w.broken = w.loops+1, nil
	defer func() { after, w.loops, w.broken = either(after, w.broken), w.loops-1, outer }()
	if !w.eat("{") {
		return w.statement(paths)
	}
	// Each case may be the first to run.
	before := paths
	for len(w.words) > 0 && !w.eat("}") {
		if startsWith(w.words, "case") || startsWith(w.words, "default") {
			paths = either(paths, before)
		}
		paths = w.statement(paths)
	}
	return paths
}

func (w *walk) preprocessorBranches(paths []path) (taken []path) {
	hasElse := false
	for len(w.words) > 0 && !strings.HasPrefix(w.words[0].text, "#endif") {
		hasElse, w.words = strings.HasPrefix(w.words[0].text, "#else"), w.words[1:]
		branch := paths
		for len(w.words) > 0 && !strings.HasPrefix(w.words[0].text, "#el") && !strings.HasPrefix(w.words[0].text, "#endif") {
			branch = w.statement(branch)
		}
		taken = either(taken, branch)
	}
	if w.words = w.words[min(1, len(w.words)):]; hasElse {
		return taken
	}
	return either(taken, paths)
}

func (w *walk) header(paths []path) []path {
	_, n := enclosed(w.words)
	words := w.words[:n]
	w.words = w.words[n:]
	return w.expression(words, paths)
}

// simple takes a statement that holds no other.
func (w *walk) simple(paths []path) []path {
	n := 0
	for n < len(w.words) && !strings.Contains(";{}#", w.words[n].text[:1]) {
		n++
	}
	words := w.words[:n]
	w.words = w.words[n:]
	w.eat(";")
	paths = w.expression(words, paths)
	switch {
	case startsWith(words, "return"):
		if !w.inFunction && (tokenName(words[1:]) != "" || tokenName(w.returned) == "") {
			w.returned = words[1:]
		}
		return setEnded(paths, true)
	case startsWith(words, "goto") && n > 1 && !w.labels[words[1].text]:
		return setEnded(add(paths, effect{"goto", words[1].text}), true)
	case startsWith(words, "goto"): // all that follows may be jumped over
		return either(paths, setEnded(paths, true))
	case startsWith(words, "break") || startsWith(words, "continue"):
		if w.loops == 0 {
			return setEnded(paths, true)
		}
		w.broken = either(w.broken, paths)
	}
	return paths
}

func (w *walk) expression(words []word, paths []path) []path {
	conditional := false
	for i, each := range words {
		name, rest := each.text, words[i+1:]
		conditional = conditional || name == "?" || name == "&&" || name == "||"
		isCall, isFatal := startsWith(rest, "("), slices.Contains(fatalCalls, name)
		if verbs[name] == "" && !w.followed[name] && !isFatal || !isCall && name != "BEGIN" && name != "REJECT" {
			continue
		}
		arguments, n := [][]word{rest}, len(rest)
		if isCall {
			arguments, n = enclosed(rest)
		}
		w.spend(n)
		after := paths
		switch isMember := i > 0 && (words[i-1].text == "." || words[i-1].text == "->"); {
		case isMember && (name == "input" || isFatal):
		case verbs[name] == "pop":
			after = add(paths, effect{verb: "pop"})
		case verbs[name] != "":
			after = add(paths, effect{verbs[name], joined(arguments[0])})
		case w.followed[name]:
			after = w.call(name, arguments, paths)
		default:
			after = slices.DeleteFunc(slices.Clone(paths), func(p path) bool { return !p.ended })
		}
		if conditional {
			after = either(after, paths)
		}
		paths = after
	}
	return paths
}

func (a *analyst) call(name string, arguments [][]word, paths []path) (after []path) {
	if a.active[name] {
		return paths
	}
	a.active[name], a.reached[name] = true, true
	var running []path
	for _, p := range paths {
		if p.ended {
			after = append(after, p)
		} else {
			running = append(running, p)
		}
	}
	for _, r := range a.routines[name] {
		after = either(after, setEnded(a.body(a.substitute(r, arguments), running, true), false))
	}
	a.active[name] = false
	return after
}

func either(paths, others []path) []path {
	paths = slices.Clip(paths)
	for _, p := range others {
		if len(paths) < maxPaths && !slices.ContainsFunc(paths, func(q path) bool { return q.ended == p.ended && slices.Equal(q.effects, p.effects) }) {
			paths = append(paths, p)
		}
	}
	return paths
}

func setEnded(paths []path, ended bool) []path {
	paths = slices.Clone(paths)
	for i := range paths {
		paths[i].ended = ended
	}
	return either(nil, paths)
}

func add(paths []path, e effect) []path {
	paths = slices.Clone(paths)
	for i, p := range paths {
		if !p.ended && len(p.effects) < maxEffects {
			paths[i].effects = append(slices.Clip(p.effects), e)
		}
	}
	return paths
}

// tokenName finds the token in what an action returns: IF, token::IF, make_IF(place) or keyword(text, IF).
func tokenName(words []word) (name string) {
	for i, w := range words {
		text, isMaker := strings.CutPrefix(w.text, "make_")
		switch isCall := startsWith(words[i+1:], "("); {
		case text == "" || !isLetter(text[0]) || strings.HasPrefix(strings.ToLower(text), "yy") || text == "NULL":
		case isMaker:
			return text
		case !isCall && name == "" && text == strings.ToUpper(text):
			name = text
		case name == "" && text != strings.ToLower(text) && (i == len(words)-1 || i == len(words)-2 && words[0].text == "("):
			name = text
		}
	}
	return name
}
