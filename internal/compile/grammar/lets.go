package grammar

import (
	"maps"
	"slices"

	"github.com/lexls/lexls/internal/compile/pattern"
	"github.com/lexls/lexls/internal/compile/syntax"
)

// A let is a named pattern. An extending grammar's let replaces the inherited
// one everywhere, except within itself.
type let struct {
	syntax.Let
	names      []syntax.Word // if it has the form of a list of kinds
	inherited  *let
	progress   progress
	listsKinds bool          // it serves `after`, and is no pattern
	expr       *pattern.Expr // nil if it has a mistake
}

var predefined = map[string]*pattern.Expr{"eol": pattern.EndOfLine, "eof": pattern.EndOfInput}

func (l *loader) declareLets() {
	l.lets = map[string]*let{}
	for _, f := range slices.Backward(l.Files) {
		for _, definition := range f.Lets {
			name := definition.Name
			old := l.lets[name.Text]
			if old != nil && old.Name.Span.Source == f.Source {
				line, _ := old.Name.Span.Position()
				l.log.Errorf(name.Span, "`%s` is already defined on line %d", name.Text, line).Remedy = "rename one of them"
				l.Doubtful[name.Text], l.allLets = true, append(l.allLets, &let{Let: definition, names: listedNames(definition.Pattern)})
				continue
			}
			l.lets[name.Text] = &let{Let: definition, names: listedNames(definition.Pattern), inherited: old}
			l.allLets = append(l.allLets, l.lets[name.Text])
		}
	}
}

// resolveLets finds the mistakes in lets that no rule uses.
func (l *loader) resolveLets() {
	for _, definition := range l.allLets {
		if !definition.listsKinds && !l.namesOnlyKinds(definition) {
			l.letPattern(definition, definition.Name.Span)
		}
	}
}

// lookUp finds the let that a name means inside another let, which may be nil.
func (l *loader) lookUp(name syntax.Word, within *let) *let {
	definition := l.lets[name.Text]
	if within != nil && within.Name.Text == name.Text && within.inherited != nil {
		definition = within.inherited
	}
	if definition != nil {
		l.Links = append(l.Links, Link{name.Span, definition.Name.Span})
	}
	return definition
}

func (l *loader) named(name syntax.Word, within *let) *pattern.Expr {
	if definition := l.lookUp(name, within); definition != nil {
		return l.letPattern(definition, name.Span)
	}
	if predefined[name.Text] == nil {
		l.undefined("name", name, l.patternNames, "define it with let, or put it in quotes to match it as text")
	}
	return predefined[name.Text]
}

func (l *loader) patternNames(yield func(string) bool) {
	for _, name := range slices.AppendSeq(slices.Collect(maps.Keys(l.lets)), maps.Keys(predefined)) {
		if !yield(name) {
			return
		}
	}
}

func (l *loader) letPattern(definition *let, use syntax.Span) *pattern.Expr {
	switch {
	case definition.progress == underWay:
		l.log.Errorf(use, "`%s` is defined in terms of itself", definition.Name.Text).
			Remedy = "a pattern cannot nest; use * to repeat, or a mode that pushes itself"
	case definition.progress == finished || definition.Pattern == nil:
	case l.letDepth >= syntax.MaxNesting:
		l.tooDeep(use)
	default:
		definition.progress = underWay
		l.letDepth++
		definition.expr = l.expression(definition.Pattern, definition)
		l.letDepth--
		definition.progress = finished
	}
	return definition.expr
}
