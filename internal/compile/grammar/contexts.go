package grammar

import (
	"maps"
	"slices"

	"github.com/lexls/lexls/internal/compile/syntax"
)

// MaxContexts bounds the classes of previous token, each of which has its own start state.
const MaxContexts = 64

// resolveContexts groups the kinds that no `after` tells apart. The lexer state
// holds the previous token's group, its context, and not its kind, so that a
// rescan meets an equal state sooner. Context 0 is that of every kind that no
// `after` names, and of the start of the text.
func (l *loader) resolveContexts() {
	trivia := map[string]bool{}
	for _, f := range l.Files {
		maps.Copy(trivia, l.kindSet(f.Trivia))
		l.resolveNever(f.Never)
	}
	groups := []map[string]bool{nil}
	after := map[*Rule]map[string]bool{}
	negated := map[*Rule]bool{}
	l.eachRule(func(written *syntax.Rule) {
		if written.After == nil || len(groups) > MaxContexts {
			return
		}
		kinds := l.kindSet(written.After)
		l.checkNotTrivia(written.After, kinds, trivia)
		if groups = refine(groups, kinds); len(groups) > MaxContexts {
			l.log.Errorf(written.Span, "`after` tells apart more than the limit of %d groups of kinds", MaxContexts).Remedy = "use the same lists in more rules"
		} else if rule := l.rules[written]; rule != nil {
			after[rule], negated[rule] = kinds, written.NotAfter
		}
	})
	groups = groups[:min(len(groups), MaxContexts)]
	l.Contexts = len(groups)
	for _, rule := range l.Rules {
		rule.Trivia = trivia[rule.Kind]
		rule.Context = uint8(max(0, slices.IndexFunc(groups, func(group map[string]bool) bool { return group[rule.Kind] })))
		if kinds, restricted := after[rule]; restricted {
			rule.Contexts = contextsOf(groups, kinds, negated[rule])
		}
	}
}

// refine splits the groups so that kinds is a union of them.
func refine(groups []map[string]bool, kinds map[string]bool) []map[string]bool {
	ungrouped := maps.Clone(kinds)
	for _, group := range groups {
		inside := map[string]bool{}
		for kind := range kinds {
			if group[kind] {
				inside[kind] = true
				delete(ungrouped, kind)
			}
		}
		if 0 < len(inside) && len(inside) < len(group) {
			maps.DeleteFunc(group, func(kind string, _ bool) bool { return inside[kind] })
			groups = append(groups, inside)
		}
	}
	if len(ungrouped) > 0 {
		groups = append(groups, ungrouped)
	}
	return groups
}

func contextsOf(groups []map[string]bool, kinds map[string]bool, negated bool) (contexts uint64) {
	for context, group := range groups {
		for kind := range group {
			if kinds[kind] {
				contexts |= 1 << context
			}
			break // all kinds of a group answer alike
		}
	}
	if negated {
		return ^contexts
	}
	return contexts
}

func (l *loader) checkNotTrivia(names []syntax.Word, kinds, trivia map[string]bool) {
	for _, kind := range slices.Sorted(maps.Keys(kinds)) {
		if trivia[kind] {
			l.log.Errorf(names[0].Span.To(names[len(names)-1].Span), "`%s` is trivia, so it is never the previous token", kind).
				Remedy = "take it out of this list or out of `trivia`"
		}
	}
}

// maxNeverPairs bounds what `never` expands to. It only guides suggestions, so the rest is ignored.
const maxNeverPairs = 1 << 16

func (l *loader) resolveNever(declarations []syntax.Never) {
	for _, never := range declarations {
		firsts, seconds := l.kindSet(never.First), l.kindSet(never.Second)
		if len(l.Never)+len(firsts)*len(seconds) > maxNeverPairs {
			continue
		}
		for first := range firsts {
			for second := range seconds {
				l.Never[[2]string{first, second}] = true
			}
		}
	}
}

// MaxListedKinds bounds the names in all lists of kinds, with lets expanded.
const MaxListedKinds = 1 << 17

// kindSet resolves a list of kinds. A name in it may also be a let that lists kinds.
func (l *loader) kindSet(names []syntax.Word) map[string]bool {
	kinds := map[string]bool{}
	if l.listed > MaxListedKinds {
		return kinds
	}
	if l.addKinds(kinds, names, nil, map[*let]bool{}); l.listed > MaxListedKinds {
		l.log.Errorf(names[0].Span, "the grammar's lists of kinds expand past the limit of %d names", MaxListedKinds).Remedy = "let more rules share a kind"
		l.partial = true
	}
	return kinds
}

func (l *loader) addKinds(kinds map[string]bool, names []syntax.Word, within *let, visited map[*let]bool) {
	l.listed += len(names)
	for _, name := range names {
		if definition, ok := l.kinds[name.Text]; ok {
			kinds[name.Text] = true
			l.Links = append(l.Links, Link{name.Span, definition})
			continue
		}
		switch list := l.lookUp(name, within); {
		case visited[list]:
		case list == nil || list.Pattern != nil && list.names == nil:
			l.undefined("kind", name, maps.Keys(l.kinds), "name the kind of some rule, or a let that lists kinds with |")
		case list.Pattern != nil:
			visited[list], list.listsKinds = true, true
			l.addKinds(kinds, list.names, list, visited)
		}
	}
}

// listedNames returns the names of a pattern of the form a | b | c, or else nil.
func listedNames(p *syntax.Pattern) []syntax.Word {
	if p == nil {
		return nil
	}
	parts := []*syntax.Pattern{p}
	if p.Op == syntax.Choice {
		parts = p.Parts
	}
	var names []syntax.Word
	for _, part := range parts {
		if part.Op != syntax.Name {
			return nil
		}
		names = append(names, syntax.Word{Text: part.Text, Span: part.Span})
	}
	return names
}

// namesOnlyKinds reports whether a let that nothing uses is a list of kinds.
func (l *loader) namesOnlyKinds(definition *let) bool {
	return definition.names != nil && !slices.ContainsFunc(definition.names, func(name syntax.Word) bool {
		_, isKind := l.kinds[name.Text]
		return !isKind && (l.lets[name.Text] == nil || !l.lets[name.Text].listsKinds)
	})
}
