package antlr

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/lexls/lexls/internal/tools/importer/model"
)

// nestedLevels is how deep a nested comment is matched as one token.
const nestedLevels = 6

// A nesting is a rule of the form OPEN (ITSELF | .)*? CLOSE, where EOF may close it too.
type nesting struct{ open, close string }

// nestingOf also looks through a rule that only calls another.
func (t *translator) nestingOf(r *rule) (n nesting, ok bool) {
	if body := r.body(); body.op == opCall {
		r = t.named[body.text]
	}
	parts := r.body().parts
	if r.body().op != opSequence || len(parts) != 3 || !parts[1].lazy || parts[1].text != "*" {
		return n, false
	}
	inside := parts[1].parts[0]
	if inside.op != opChoice || len(inside.parts) != 2 || inside.parts[0].op != opCall || inside.parts[0].text != r.text {
		return n, false
	}
	translated := func(n *node) *model.Pattern { return t.pattern(n, scope{rule: r}).Resolved() }
	// A set that leaves out only control characters is as good as the dot.
	if text, _ := oneChar(translated(inside.parts[1])); len(model.Set{' ', '~'}.Minus(text)) > 0 {
		return n, false
	}
	for i, text := range []*string{&n.open, &n.close} {
		p := translated(parts[2*i])
		if i == 1 && p.Op == model.OpChoice && len(p.Parts) == 2 && p.Parts[1] == model.EOF {
			p = p.Parts[0].Resolved()
		}
		if *text = p.Text; p.Op != model.OpLiteral || p.Fold || len(p.Text) > 8 {
			return n, false
		}
	}
	return n, !strings.Contains(n.open, n.close) && !strings.Contains(n.close, n.open)
}

// nested returns the pattern of a rule that is a nesting, or nil.
func (t *translator) nested(r *rule) *model.Pattern {
	if _, known := t.nestings[r]; !known {
		t.nestings[r] = nil
		if n, ok := t.nestingOf(r); ok {
			t.spend(r, maxRewriteSize)
			t.nestings[r] = n.pattern(r.text)
		}
	}
	return t.nestings[r]
}

// pattern matches a balanced text of up to nestedLevels. A state of its graph is the start of a delimiter that was just read.
func (n nesting) pattern(name string) *model.Pattern {
	starts, chars := []string{""}, model.Set{}
	for _, delimiter := range []string{n.open, n.close} {
		for i, r := range delimiter {
			if chars = chars.Union(model.Set{r, r}); !slices.Contains(starts, delimiter[:i]) {
				starts = append(starts, delimiter[:i])
			}
		}
	}
	opened, closed := len(starts), len(starts)+1
	g := newGraph(closed + 1)
	var inner []int
	for from, start := range starts {
		if g.link(from, 0, model.Chars(chars.Not())); from > 0 {
			inner = append(inner, from)
		}
		for _, r := range n.open + n.close {
			read, to := start+string(r), -1
			if strings.HasSuffix(read, n.open) {
				to = opened
			} else if strings.HasSuffix(read, n.close) {
				to = closed
			}
			for to < 0 {
				_, width := utf8.DecodeRuneInString(read)
				to, read = slices.Index(starts, read), read[width:]
			}
			g.link(from, to, model.Literal(string(r), false))
		}
	}
	if !g.eliminate(inner) {
		return nil
	}
	let := func(suffix any, p *model.Pattern) *model.Pattern {
		return model.Use(&model.Let{Name: fmt.Sprint(name, "-", suffix), Pattern: p})
	}
	text, open, end := let("text", g[0][0]), let("open", g[0][opened]), let("close", g[0][closed])
	rest := model.Nothing
	for level := range nestedLevels {
		rest = let(level+1, model.Sequence(model.Repeat(model.Choice(text, model.Sequence(open, rest)), 0, model.Unbounded), end))
	}
	return model.Sequence(model.Literal(n.open, false), rest)
}

// mode counts the levels of a text that the pattern does not match. opener leads into it.
func (n nesting) mode(whole *model.Rule, name string) (opener *model.Rule, m *model.Mode) {
	rule := func(p *model.Pattern, actions ...model.Action) *model.Rule {
		return &model.Rule{Kind: whole.Kind, Class: whole.Class, Pattern: p, Actions: actions}
	}
	a, b := []rune(n.open)[0], []rune(n.close)[0]
	firsts := model.NewSet(a, a, b, b)
	opener = rule(model.Literal(n.open, false), model.Action{Verb: "push", Mode: name})
	return opener, &model.Mode{Name: name, Rules: []*model.Rule{
		opener,
		rule(model.Literal(n.close, false), model.Action{Verb: "pop"}),
		rule(model.Choice(model.Repeat(model.Chars(firsts.Not()), 1, model.Unbounded), model.Chars(firsts))),
	}}
}
