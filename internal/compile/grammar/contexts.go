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
	trivia, claimed := map[string]bool{}, l.claimedKinds()
	for _, f := range l.Files {
		kinds := l.kindSet(f.Trivia)
		if f.Library {
			maps.DeleteFunc(kinds, func(kind string, _ bool) bool { return claimed[kind] })
		}
		maps.Copy(trivia, kinds)
		l.resolveNever(f.Never)
	}
	groups := partition{sizes: []int{0}, of: map[string]uint8{}}
	lists, after := map[string]*kindList{}, make([]*kindList, len(l.Rules))
	l.eachRule(func(written *syntax.Rule) {
		if written.After == nil || len(groups.sizes) > MaxContexts {
			return
		}
		list, isNew := l.kindList(written.After, lists)
		if isNew {
			groups.refine(list.kinds)
		}
		if isNew || l.log.Len() > 0 {
			l.checkNotTrivia(written.After, list.kinds, trivia)
		}
		if len(groups.sizes) > MaxContexts {
			l.log.Errorf(written.Span, "`after` tells apart more than the limit of %d groups of kinds", MaxContexts).Remedy = "use the same lists in more rules"
		} else if rule := l.rules[written]; rule != nil {
			after[rule.Index] = list
		}
	})
	l.Contexts = min(len(groups.sizes), MaxContexts)
	for _, list := range lists {
		for kind := range list.kinds {
			list.contexts |= 1 << groups.of[kind]
		}
	}
	for i, rule := range l.Rules {
		if rule.Trivia = trivia[rule.Kind]; groups.of[rule.Kind] < MaxContexts {
			rule.Context = groups.of[rule.Kind]
		}
		if after[i] != nil && rule.Written.NotAfter {
			rule.Contexts = ^after[i].contexts
		} else if after[i] != nil {
			rule.Contexts = after[i].contexts
		}
	}
}

// claimedKinds returns those that an extending file with no `use` defines. A library
// that its base has come to use may have a kind of that name, and must not make it trivia.
func (l *loader) claimedKinds() map[string]bool {
	claimed := map[string]bool{}
	for _, f := range l.Files {
		if f.Extends.Text == "" || len(f.Uses) > 0 {
			continue
		}
		for _, rule := range f.Rules() {
			claimed[rule.Kind.Text] = true
		}
	}
	return claimed
}

// A kindList is what follows an `after`. Many rules have the same.
type kindList struct {
	kinds    map[string]bool
	contexts uint64
	listed   int // names, toward MaxListedKinds
}

func (l *loader) kindList(names []syntax.Word, known map[string]*kindList) (_ *kindList, isNew bool) {
	text := names[0].Span.To(names[len(names)-1].Span).Text()
	if list := known[text]; list != nil && l.log.Len() == 0 && l.listed+list.listed <= MaxListedKinds {
		l.listed += list.listed
		for _, name := range names {
			if !l.linkKind(name) {
				l.lookUp(name, nil)
			}
		}
		return list, false
	}
	before := l.listed
	kinds := l.kindSet(names)
	if known[text] == nil {
		known[text], isNew = &kindList{kinds: kinds, listed: l.listed - before}, true
	}
	return known[text], isNew
}

// A partition numbers groups of kinds. Group 0 is all the kinds that it has not been told of.
type partition struct {
	of    map[string]uint8
	sizes []int
}

// refine splits the groups so that kinds is a union of them.
func (p *partition) refine(kinds map[string]bool) {
	var inside [MaxContexts]int
	for kind := range kinds {
		inside[p.of[kind]]++
	}
	var moveTo [MaxContexts]uint8
	for i, old := 1, len(p.sizes); i <= old; i++ {
		group := i % old // the untold come last
		if moveTo[group] = uint8(group); inside[group] > 0 && (group == 0 || inside[group] < p.sizes[group]) {
			p.sizes[group] -= inside[group]
			moveTo[group], p.sizes = uint8(len(p.sizes)), append(p.sizes, inside[group])
		}
	}
	for kind := range kinds {
		p.of[kind] = moveTo[p.of[kind]]
	}
}

func (l *loader) checkNotTrivia(names []syntax.Word, kinds, trivia map[string]bool) {
	var both []string
	for kind := range kinds {
		if trivia[kind] {
			both = append(both, kind)
		}
	}
	slices.Sort(both)
	for _, kind := range both {
		l.log.Errorf(names[0].Span.To(names[len(names)-1].Span), "`%s` is trivia, so it is never the previous token", kind).
			Remedy = "take it out of this list or out of `trivia`"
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
	if len(names) == 0 || l.listed > MaxListedKinds {
		return nil
	}
	kinds := map[string]bool{}
	if l.addKinds(kinds, names, nil, map[*let]bool{}); l.listed > MaxListedKinds {
		l.log.Errorf(names[0].Span, "the grammar's lists of kinds expand past the limit of %d names", MaxListedKinds).Remedy = "let more rules share a kind"
		l.partial = true
	}
	return kinds
}

func (l *loader) addKinds(kinds map[string]bool, names []syntax.Word, within *let, visited map[*let]bool) {
	l.listed += len(names)
	for _, name := range names {
		if l.linkKind(name) {
			kinds[name.Text] = true
			continue
		}
		switch list := l.lookUp(name, within); {
		case visited[list]:
		case list == nil && l.partKinds[name.Text]:
			l.log.Errorf(name.Span, "`%s` is only a part of a match, and a list of kinds sees the whole", name.Text).
				Remedy = "name the kind of the rule that holds it"
		case list == nil || list.Pattern != nil && list.names == nil:
			l.undefined("kind", name, maps.Keys(l.kinds), "name the kind of some rule, or a let that lists kinds with |")
		case list.Pattern != nil:
			visited[list], list.listsKinds = true, true
			l.addKinds(kinds, list.names, list, visited)
		}
	}
}

// linkKind reports whether a name is that of a kind.
func (l *loader) linkKind(name syntax.Word) bool {
	definition, ok := l.kinds[name.Text]
	if ok {
		l.Links = append(l.Links, Link{name.Span, definition})
	}
	return ok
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
