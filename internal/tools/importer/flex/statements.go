package flex

import (
	"regexp"
	"slices"
	"strings"
)

// A walk goes through one body of C, which has no preprocessor line.
type walk struct {
	*analyst
	words      []word
	labels     map[string]bool
	inFunction bool
	breakable  int    // the loops and switches around the statement
	broken     []path // those that have left the innermost one early
}

func (a *analyst) body(words []word, paths []path, inFunction bool) (after []path) {
	variants, all := a.variants(a.expand(words))
	for _, words := range variants {
		w := &walk{analyst: a, words: words, labels: map[string]bool{}, inFunction: inFunction}
		for i := 1; i < len(words); i++ {
			w.labels[words[i-1].text] = w.labels[words[i-1].text] || words[i].text == ":"
		}
		loops, outer := a.loops, len(a.declared)
		if slices.ContainsFunc(words, func(w word) bool { return w.text == "goto" }) {
			a.loops++ // it may jump back
		}
		through := paths
		for len(w.words) > 0 {
			through = w.statement(through)
		}
		after, a.loops = either(after, w.leaveBlock(through, outer)), loops
	}
	if !all {
		return update(after, func(p *path) { p.add(effect{verb: "#if"}) })
	}
	return after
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
	for _, p := range paths {
		w.spend(len(p.facts) / 4)
	}
	switch {
	case len(w.words) == 0 || w.eat("}"):
	case w.eat("{"):
		outer := len(w.declared)
		for len(w.words) > 0 && !w.eat("}") {
			paths = w.statement(paths)
		}
		return w.leaveBlock(paths, outer)
	case w.eat("if"):
		return w.branches(paths)
	case w.eat("switch"):
		return w.withBreaks(func() []path { return w.cases(paths) })
	case w.eat("while") || w.eat("for"):
		w.loops++
		defer func() { w.loops-- }()
		paths = either(w.test(paths))
		return either(paths, w.withBreaks(func() []path { return w.statement(paths) }))
	case w.eat("do"):
		return w.doLoop(paths)
	case len(w.words) > 1 && w.words[1].text == ":" && isLetter(w.words[0].text[0]):
		w.words = w.words[2:]
	case w.eat("case"):
		w.label()
	default:
		return w.simple(paths)
	}
	return paths
}

// leaveBlock forgets the block's variables, and so those that they hid.
func (a *analyst) leaveBlock(paths []path, outer int) []path {
	paths = slices.Clone(paths)
	for i := range paths {
		paths[i].facts = paths[i].facts.forget(a.declared[outer:]...)
	}
	a.declared = a.declared[:outer]
	return paths
}

func (w *walk) label() (words []word) {
	for len(w.words) > 0 && !w.eat(":") {
		words, w.words = append(words, w.words[0]), w.words[1:]
	}
	return words
}

func (w *walk) header() []word {
	_, n := enclosed(w.words)
	words := w.words[:n]
	w.words = w.words[n:]
	return words
}

// test reads a condition, and returns the paths on which it may hold and those on which it may not.
func (w *walk) test(paths []path) (yes, no []path) {
	words := w.header()
	for i := range paths {
		after, result := w.expression(words, paths[i:i+1])
		n, isKnown := result.number()
		if !isKnown || n != 0 {
			yes = either(yes, after)
		}
		if !isKnown || n == 0 {
			no = either(no, after)
		}
	}
	return yes, no
}

func (w *walk) branches(paths []path) (taken []path) {
	for {
		yes, no := w.test(paths)
		if taken, paths = either(taken, w.statement(yes)), no; !w.eat("else") {
			return either(taken, paths)
		}
		if !w.eat("if") {
			return either(taken, w.statement(paths))
		}
	}
}

func (w *walk) withBreaks(read func() []path) []path {
	outer := w.broken
	w.breakable, w.broken = w.breakable+1, nil
	after := read()
	after, w.breakable, w.broken = either(after, w.broken), w.breakable-1, outer
	return after
}

func (w *walk) doLoop(paths []path) []path {
	_, n := enclosed(w.words)
	w.spend(n / 8)
	if tail := joined(w.words[n:min(n+4, len(w.words))]); tail == "while0" || tail == "whilefalse" {
		return w.simple(w.withBreaks(func() []path { return w.statement(paths) }))
	}
	w.loops++
	defer func() { w.loops-- }()
	return either(paths, w.simple(w.withBreaks(func() []path { return w.statement(paths) })))
}

// cases reads a switch. No two labels are equal, so one that is the subject rules out the others.
func (w *walk) cases(paths []path) (after []path) {
	before, subject := w.expression(w.header(), paths)
	if !w.eat("{") {
		return either(before, w.statement(before))
	}
	valueOf := func(label []word) value {
		_, result := w.evaluate(label, nil)
		return result
	}
	found, open := false, false
	for ahead, depth := (&walk{words: w.words}), 0; len(ahead.words) > 0 && depth >= 0; w.spend(0) {
		switch {
		case ahead.eat("{"):
			depth++
		case ahead.eat("}"):
			depth--
		case ahead.eat("case"):
			same := equal(subject, valueOf(ahead.label()))
			found, open = found || depth == 0 && same == truth(true), open || depth > 0
		default:
			ahead.words = ahead.words[1:]
		}
	}
	hasDefault := false
	for len(w.words) > 0 && !w.eat("}") {
		enters := open && !found
		switch {
		case w.eat("case"):
			same := equal(subject, valueOf(w.label()))
			enters = same == truth(true) || same == unknown && !found
		case w.eat("default"):
			w.eat(":")
			enters, hasDefault = !found, true
		default:
			after = w.statement(after)
		}
		if enters {
			after = either(after, before)
		}
	}
	if !found && !hasDefault {
		return either(after, before)
	}
	return after
}

// simple takes a statement that holds no other.
func (w *walk) simple(paths []path) []path {
	n := 0
	for n < len(w.words) && !strings.Contains(";{}", w.words[n].text[:1]) {
		n++
	}
	words := w.words[:n]
	w.words = w.words[n:]
	w.eat(";")
	switch {
	case startsWith(words, "return"):
		return w.leave(words[1:], paths)
	case startsWith(words, "goto") && n > 1 && !w.labels[words[1].text]:
		return end(update(paths, func(p *path) { p.add(effect{verb: "goto"}) }), ended)
	case startsWith(words, "goto"): // all that follows may be jumped over
		return either(paths, end(paths, ended))
	case (startsWith(words, "break") || startsWith(words, "continue")) && w.breakable == 0:
		return end(paths, ended)
	case startsWith(words, "break"):
		live, over := divide(paths)
		w.broken = either(w.broken, live)
		return over
	case startsWith(words, "continue"): // of a loop, or from a switch of the scanner's own
		w.broken = either(w.broken, either(paths, end(paths, ended)))
		return paths
	}
	paths, _ = w.expression(w.declarators(words), paths)
	return paths
}

// declarators notes the variable of `int n = 0`, and drops the type. A static one is left unreadable.
func (w *walk) declarators(words []word) []word {
	n := 0
	for n < len(words) && isLetter(words[n].text[0]) && verbs[words[n].text] == "" && words[n].text != "throw" {
		n++
	}
	if n < 2 || startsWith(words[n:], "(") {
		return words
	}
	if w.declared = append(w.declared, words[n-1].text); startsWith(words, "static") {
		return words
	}
	return words[n-1:]
}

// errorName matches a token that is a poor name for a rule that can also return another.
var errorName = regexp.MustCompile(`(?i)error|invalid|illegal|(^|_)bad`)

func (w *walk) leave(result []word, paths []path) []path {
	paths, _ = w.expression(result, paths)
	if live, _ := divide(paths); len(live) == 0 || w.inFunction {
		return end(paths, ended)
	}
	name := tokenName(result)
	if text := joined(result); text == "0" || text == "YYEOF" || text == "YY_NULL" || slices.Contains(w.endTokens, name) {
		if w.returned == nil {
			w.returned = result
		}
		return end(paths, lastToken)
	}
	if before := tokenName(w.returned); name != "" && !errorName.MatchString(name) || before == "" || slices.Contains(w.endTokens, before) {
		w.returned = result
	}
	return end(paths, ended)
}

// expression also returns the value, if it is the same on all paths.
func (w *walk) expression(words []word, paths []path) (after []path, result value) {
	w.spend(len(words) * len(paths) / 4)
	paths = update(paths, func(p *path) { p.facts = p.facts.forget(w.exposed(words, p.facts)...) })
	if slices.ContainsFunc(words, func(each word) bool { return w.isSteering(each.text) }) {
		return w.calls(words, update(paths, func(p *path) { p.facts = p.facts.forget(assigned(words)...) })), unknown
	}
	var results []value
	paths = update(paths, func(p *path) {
		p.facts, result = w.evaluate(words, p.facts)
		results = append(results, result)
	})
	if len(slices.Compact(results)) > 1 {
		result = unknown
	}
	return paths, result
}

// exposed lists the facts that the routines in an expression may change unseen. One of another file may change any global, as errno.
func (a *analyst) exposed(words []word, known facts) (names []string) {
	for i, each := range words {
		if !isLetter(each.text[0]) || a.isSteering(each.text) || a.routines[each.text] == nil && !startsWith(words[i+1:], "(") {
			continue
		}
		callsOut := a.routines[each.text] == nil || a.touches(each.text, "(")
		for name := range known {
			_, isGiven := a.given[name]
			a.spend(len(a.declared) / 16)
			if name != startCondition && (a.touches(each.text, name) || callsOut && !isGiven && !slices.Contains(a.declared, name)) {
				names = append(names, name)
			}
		}
	}
	return names
}

func (a *analyst) isSteering(name string) bool {
	return verbs[name] != "" || a.followed[name] || slices.Contains(fatalCalls, name)
}

// calls follows the words that steer the scanner.
func (w *walk) calls(words []word, paths []path) []path {
	conditional := false
	for i, each := range words {
		name, rest := each.text, words[i+1:]
		conditional = conditional || name == "?" || name == "&&" || name == "||"
		isCall := startsWith(rest, "(")
		if !w.isSteering(name) || !isCall && name != "BEGIN" && name != "REJECT" && name != "throw" {
			continue
		}
		arguments, n := [][]word{rest}, len(rest)
		if isCall {
			arguments, n = enclosed(rest)
		}
		w.spend(n * len(paths))
		after := paths
		switch isMember := i > 0 && (words[i-1].text == "." || words[i-1].text == "->"); {
		case isMember && (name == "input" || slices.Contains(fatalCalls, name)):
		case verbs[name] != "" && w.routines[name] == nil:
			after = update(paths, func(p *path) { p.add(w.effect(verbs[name], arguments[0], p.facts)) })
		case w.followed[name]:
			after = w.call(name, arguments, paths)
		default:
			_, after = divide(paths)
		}
		if conditional {
			after = either(after, paths)
		}
		paths = after
	}
	return paths
}

func (a *analyst) effect(verb string, argument []word, known facts) effect {
	if verb == "pop" {
		return effect{verb: verb}
	}
	f := effect{verb: verb, argument: joined(argument)}
	_, f.value = a.evaluate(argument, known)
	if _, ok := f.value.number(); ok && verb != "unput" {
		f.argument = string(f.value)
	}
	if !changesCondition(f) {
		f.value = unknown
	}
	return f
}

func (a *analyst) call(name string, arguments [][]word, paths []path) []path {
	if a.active[name] {
		return update(paths, func(p *path) { p.add(effect{verb: "recursion"}) })
	}
	a.active[name], a.reached[name] = true, true
	live, after := divide(paths)
	for _, r := range a.routines[name] {
		bound := update(live, func(p *path) {
			outer := p.facts
			p.facts = p.facts.forget(r.parameters...)
			for i, argument := range arguments[:min(len(arguments), len(r.parameters))] {
				_, result := a.evaluate(argument, outer)
				p.facts = p.facts.with(r.parameters[i], result)
				a.spend(len(p.facts))
			}
		})
		outer := len(a.declared)
		a.declared = append(a.declared, r.parameters...)
		for _, p := range a.leaveBlock(a.body(r.body, bound, true), outer) {
			after = either(after, []path{{effects: p.effects, facts: p.facts}})
		}
	}
	a.active[name] = false
	return after
}
