package antlr

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/lexls/lexls/internal/compile/grammar"
	"github.com/lexls/lexls/internal/compile/syntax"
	"github.com/lexls/lexls/internal/tools/importer/model"
)

// facts are what is known of a rule from all that it calls.
type facts struct {
	calls           []*rule // direct
	called          bool
	lazy, recursive bool // it, or a rule that it reaches, has a non-greedy loop or calls itself
	cyclic          bool // it calls itself
}

func (r *rule) body() *node { return choiceOf(r.alts) }

func choiceOf(alts []alternative) *node {
	if len(alts) == 1 {
		return alts[0].body
	}
	n := &node{op: opChoice}
	for _, alt := range alts {
		n.parts = append(n.parts, alt.body)
	}
	return n
}

func (n *node) walk(visit func(*node)) {
	visit(n)
	for _, part := range n.parts {
		part.walk(visit)
	}
}

// study fills in the facts of all rules.
func (t *translator) study() {
	for _, r := range t.rules {
		t.facts[r] = &facts{}
	}
	for _, r := range t.rules {
		f := t.facts[r]
		r.body().walk(func(n *node) {
			if f.lazy = f.lazy || n.lazy; n.op != opCall {
				return
			}
			callee := t.named[n.text]
			if t.facts[callee] == nil {
				failf(r.file.path, n.line, "there is no lexer rule %s", n.text)
			}
			f.calls, t.facts[callee].called = append(f.calls, callee), true
		})
	}
	for _, r := range t.rules {
		t.facts[r].cyclic = slices.Contains(t.reached(r), r)
	}
	for _, r := range t.rules {
		f := t.facts[r]
		for _, callee := range t.reached(r) {
			f.lazy, f.recursive = f.lazy || t.facts[callee].lazy, f.recursive || t.facts[callee].cyclic
		}
	}
}

// reached lists the rules that r calls, directly or not.
func (t *translator) reached(r *rule) (list []*rule) {
	seen := map[*rule]bool{}
	for i, from := 0, r; ; i, from = i+1, list[i] {
		t.spend(r, 4*len(t.facts[from].calls))
		for _, callee := range t.facts[from].calls {
			if !seen[callee] {
				seen[callee], list = true, append(list, callee)
			}
		}
		if i == len(list) {
			return list
		}
	}
}

// A style is a guess at what a non-greedy loop means. threads.go tells whether it is right.
type style uint8

const (
	untilNext style = iota // .*? A B is (until A) B
	untilRest              // .*? A B is until (A B)
	greedy
	balanced // untilNext, and a rule like a nested comment is what nested.go makes of it
)

// A scope says how a node is translated.
type scope struct {
	rule   *rule
	style  style
	levels int // how many more recursive rules may be entered
	depth  int
}

type letKey struct {
	rule   *rule
	style  style
	levels int
}

func (t *translator) call(callee *rule, s scope) *model.Pattern {
	f := t.facts[callee]
	if f.cyclic && s.style == balanced {
		return t.nested(callee)
	} else if f.cyclic {
		if s.levels--; s.levels < 0 {
			return model.Nothing
		}
	}
	key := letKey{rule: callee}
	if f.lazy {
		key.style = s.style
	}
	if f.recursive {
		key.levels = s.levels
	}
	if t.lets[key] == nil {
		s.rule = callee
		let := &model.Let{Name: callee.text, Pattern: t.pattern(callee.body(), s)}
		if f.cyclic {
			let.Name = fmt.Sprint(callee.text, "-", s.levels+1)
		}
		t.lets[key], callee.lets = let, append(callee.lets, let)
	}
	return model.Use(t.lets[key])
}

func (t *translator) pattern(n *node, s scope) *model.Pattern {
	if s.depth++; s.depth > 2*syntax.MaxNesting {
		failf(s.rule.file.path, n.line, "the rule nests deeper than the limit of %d, with the rules that it calls", syntax.MaxNesting)
	}
	t.spend(s.rule, 8)
	if n.op != opLiteral {
		if c, ok := t.class(s.rule, n); ok {
			return c.pattern()
		}
	}
	var parts []*model.Pattern
	switch n.op {
	case opLiteral:
		for _, r := range n.chars {
			parts = append(parts, t.letter(model.NewSet(bothCases(r, r, s.rule.fold)...)))
		}
	case opEOF:
		return model.EOF
	case opCall:
		return t.call(t.named[n.text], s)
	case opChoice:
		for _, part := range n.parts {
			parts = append(parts, t.pattern(part, s))
		}
		return model.Choice(parts...)
	case opRepeat:
		least, most := n.bounds()
		return model.Repeat(t.pattern(n.parts[0], s), least, most)
	case opSequence:
		return t.sequence(n.parts, s)
	}
	return model.Sequence(parts...)
}

func (n *node) bounds() (least, most int) {
	switch n.text {
	case "?":
		return 0, 1
	case "*":
		return 0, model.Unbounded
	}
	return 1, model.Unbounded
}

// letter writes both cases of a letter as a literal that ignores case.
func (t *translator) letter(set model.Set) *model.Pattern {
	if !foldsAlike(set) {
		return model.Chars(set)
	}
	last := set[len(set)-1]
	t.folds = t.folds || last == 's' || last == 'k'
	return model.Literal(string(unicode.ToLower(last)), true)
}

// sequence goes from right to left, since a non-greedy loop needs what follows it.
func (t *translator) sequence(nodes []*node, s scope) *model.Pattern {
	var reversed []*model.Pattern
	inOrder := func(parts []*model.Pattern) *model.Pattern {
		parts = slices.Clone(parts)
		slices.Reverse(parts)
		return model.Sequence(parts...)
	}
	for _, n := range slices.Backward(nodes) {
		p := t.pattern(n, s)
		if n.lazy && n.text != "?" && s.style != greedy && len(reversed) > 0 {
			t.spend(s.rule, len(reversed))
			kept := len(reversed) - 1
			if s.style == untilRest {
				kept = 0
			}
			if search := searchFor(t.pattern(n.parts[0], s), inOrder(reversed[kept:]), n.text == "+"); search != nil {
				reversed, p = reversed[:kept], search
			}
		}
		if p != model.Empty {
			reversed = append(reversed, p)
		}
	}
	return inOrder(reversed)
}

// searchFor guesses a pattern for a non-greedy loop over step and the end after it, or returns nil.
func searchFor(step, end *model.Pattern, atLeastOnce bool) *model.Pattern {
	first := model.Empty
	if atLeastOnce {
		first = step
	}
	steps, isSet := oneChar(step)
	if isSet && slices.Equal(steps, model.Any) && !end.Nullable && end != model.Nothing {
		return model.Sequence(first, model.Until(end))
	}
	ends, isSet := oneChar(end)
	if !isSet {
		return nil
	}
	choices := []*model.Pattern{step}
	if step.Op == model.OpChoice {
		choices = slices.Clone(step.Parts)
	}
	for i, choice := range choices {
		if set, ok := oneChar(choice); ok && !slices.Equal(set.Minus(ends), set) {
			choices[i] = model.Chars(set.Minus(ends))
		}
	}
	return model.Sequence(first, model.Repeat(model.Choice(choices...), 0, model.Unbounded), end)
}

func oneChar(p *model.Pattern) (model.Set, bool) {
	p = p.Resolved()
	if chars := []rune(p.Text); p.Op == model.OpLiteral && len(chars) == 1 && !p.Fold {
		return model.Set{chars[0], chars[0]}, true
	}
	return p.Set, p.Op == model.OpChars
}

// asWord turns S E L E C T, where each letter is a set of its two cases, into one literal.
func (t *translator) asWord(p *model.Pattern) *model.Pattern {
	var parts []*model.Pattern
	for _, part := range p.Parts {
		switch resolved := part.Resolved(); {
		case p.Op == model.OpChoice:
			parts = append(parts, t.asWord(part))
		case p.Op == model.OpSequence && resolved.Op == model.OpChars && foldsAlike(resolved.Set):
			parts = append(parts, t.letter(resolved.Set))
		case p.Op == model.OpSequence && resolved.Op == model.OpLiteral && (part.Op != model.OpUse || len(resolved.Text) == 1):
			parts = append(parts, resolved)
		default:
			return p
		}
	}
	if p.Op == model.OpChoice {
		return model.Choice(parts...)
	}
	if word := model.Sequence(parts...); word.Op == model.OpLiteral && word.Fold {
		return word
	}
	return p
}

// tokenPattern translates a rule that makes tokens, or some of its alternatives.
func (t *translator) tokenPattern(r *rule, body *node, whole bool) *model.Pattern {
	f := t.facts[r]
	t.warnOfCode(r, body)
	var p *model.Pattern
	switch {
	case f.lazy && f.recursive:
		p = t.lazyUnrolled(r, body)
	case f.lazy:
		if p = t.exactly(r, body, 0); p == nil {
			p = t.guess(r, body, 0)
		}
	case f.recursive:
		p = t.unrolled(r, body)
	case f.called && whole:
		p = t.call(r, scope{})
		if p.Op == model.OpUse && t.asWord(p.Let.Pattern).Op == model.OpLiteral {
			p = t.asWord(p.Let.Pattern)
		}
	default:
		p = t.asWord(t.pattern(body, scope{rule: r}))
	}
	if p.Size > grammar.MaxSize {
		failf(r.file.path, r.line, "the rule %s expands past the limit of %d states", r.text, grammar.MaxSize)
	}
	t.spend(r, p.Size)
	return p
}

// warnOfCode reports a rule's own actions, and the predicates of all that it calls. ANTLR runs just those.
func (t *translator) warnOfCode(r *rule, body *node) {
	check := func(owner *rule, body *node) {
		body.walk(func(n *node) {
			t.spend(r, 1)
			switch {
			case n.op == opPredicate:
				t.warn(owner, n.line, "the predicate %s? is taken to be true", excerpt(n.text))
			case n.op == opAction && owner == r && strings.Trim(n.text, "{} \t\r\n") != "":
				t.warn(owner, n.line, "the action %s is left out", excerpt(n.text))
			}
		})
	}
	check(r, body)
	for _, callee := range t.reached(r) {
		check(callee, callee.body())
	}
}
