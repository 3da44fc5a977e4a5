package flex

import (
	"slices"

	"github.com/lexls/lexls/internal/compile/syntax"
)

const (
	// maxPaths bounds the distinct ways through an action that are kept. Two already mean a warning.
	maxPaths = 16
	// maxEffects bounds a path, at more than a rule of lexls can do.
	maxEffects = 2 * syntax.MaxActions
)

// A path is one way through some C. A list of paths is never changed in place.
type path struct {
	effects []effect
	facts   facts
	status  status
}

type status int

const (
	running   status = iota
	ended            // it has left the action or the function
	lastToken        // it has told the parser that the text is over
)

// either joins two lists. Paths that do the same become one, which knows what both do.
func either(paths, others []path) []path {
	paths = slices.Clone(paths)
	for _, p := range others {
		if i := slices.IndexFunc(paths, func(q path) bool { return q.status == p.status && slices.Equal(q.effects, p.effects) }); i >= 0 {
			paths[i].facts = paths[i].facts.meet(p.facts)
		} else if len(paths) < maxPaths {
			paths = append(paths, p)
		}
	}
	return paths
}

// update changes each path that is still running.
func update(paths []path, change func(p *path)) []path {
	paths = slices.Clone(paths)
	for i := range paths {
		if paths[i].status == running {
			change(&paths[i])
		}
	}
	return either(nil, paths)
}

func end(paths []path, how status) []path { return update(paths, func(p *path) { p.status = how }) }

func divide(paths []path) (live, over []path) {
	for _, p := range paths {
		if p.status == running {
			live = append(live, p)
		} else {
			over = append(over, p)
		}
	}
	return live, over
}

// add appends an effect. A switch overrules the start condition that the effect before it chose.
func (p *path) add(f effect) {
	if f.verb == "switch" && f.value == startCondition && p.facts.get(startCondition) == startCondition {
		return
	}
	switch f.verb {
	case "switch", "push", "pop":
		p.facts = p.facts.with(startCondition, f.value)
	default:
		p.facts = p.facts.with(firstByte, unknown).with(lastByte, unknown)
	}
	if last := len(p.effects) - 1; f.verb == "switch" && last >= 0 && (p.effects[last].verb == "switch" || p.effects[last].verb == "push") {
		f.verb, p.effects = p.effects[last].verb, p.effects[:last]
	}
	if len(p.effects) < maxEffects {
		p.effects = append(slices.Clip(p.effects), f)
	}
}
