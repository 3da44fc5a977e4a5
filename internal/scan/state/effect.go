package state

import (
	"sync/atomic"

	"github.com/lexls/lexls/internal/compile/grammar"
	"github.com/lexls/lexls/internal/compile/pattern"
	"github.com/lexls/lexls/internal/compile/syntax"
)

// An effect is a token's actions with their frames made. Finding captures and
// making frames is slow, and the same few come again and again.
type effect struct {
	// What it is for.
	of   *Type
	top  *frame // nil if that does not matter
	text string // of a token that captures or is divided

	// If it is simple and the stack is deep enough, the steps come to this.
	simple       bool
	dropsAll     bool
	needs, drops int // levels
	adds         []*frame

	steps   []step
	tooLong bool            // a capture is
	written pattern.Slots   // the captures that may have to go to a mode that the token did not enter
	values  *pattern.Values // with those
	guest   *Program        // to embed
	end     *frame          // of the embedding
	parts   []Part          // nil if the token is whole

	updated atomic.Pointer[[2]*frame] // the last frame that got the written captures, before and after
}

type step struct {
	verb  syntax.Verb
	frame *frame
	char  rune // to stand for
}

func extracts(rule *grammar.Rule) bool { return rule.Pattern.Writes != 0 || rule.Pattern.Divides }

// inherits reports whether a rule's effect depends on the values of the frame that it matched in.
func inherits(rule *grammar.Rule) bool {
	var needed pattern.Slots
	for _, action := range rule.Actions {
		if needed |= action.Reads(); action.Mode != nil {
			needed |= action.Mode.Keeps
		}
	}
	return needed&^rule.Pattern.Writes != 0 || extracts(rule) && rule.Pattern.Reads != 0
}

// An effectCache is a hash table that forgets. Reading it takes no lock.
type effectCache [2048]atomic.Pointer[effect]

const (
	effectProbes = 4
	// maxEffectText is the longest token whose captures are remembered.
	maxEffectText = 128
)

// effectIn returns the effect of a token of this type. text matters only if the rule extracts.
func (t *Type) effectIn(top *frame, text []byte) *effect {
	if !t.extracts {
		text = nil
	}
	if (!t.inherits || top.plain()) && !t.extracts {
		if t.effect.Load() == nil {
			t.effect.Store(t.newEffect(top, nil))
		}
		return t.effect.Load()
	}
	hash, key := uint64(t.ID), (*frame)(nil)
	if t.inherits {
		hash, key = hash<<32^top.hash, top
	}
	hash = mixText(hash, text)
	cache := t.Mode.Program.effects.Load()
	if cache == nil {
		cache = new(effectCache)
		t.Mode.Program.effects.Store(cache)
	}
	free := hash >> 60 % effectProbes // or else any
	for probe := range uint64(effectProbes) {
		e := cache[(hash+probe)%uint64(len(cache))].Load()
		if e == nil {
			free = probe
			break
		}
		if e.of == t && e.top == key && e.text == string(text) {
			return e
		}
	}
	e := t.newEffect(top, text)
	if len(text) <= maxEffectText {
		e.top, e.text = key, string(text)
		cache[(hash+free)%uint64(len(cache))].Store(e)
	}
	return e
}

func (t *Type) newEffect(top *frame, text []byte) *effect {
	p, rule, values := t.Mode.Program, t.Rule, top.values
	e := &effect{of: t, written: rule.Pattern.Writes}
	if t.extracts {
		captured, stretches, ok := p.extractor(rule, &top.values).Extract(text)
		if e.tooLong = !ok; e.tooLong {
			return e
		}
		values, e.parts = values.With(e.written, captured.Blank(p.Measured&e.written)), t.divide(len(text), stretches)
	}
	for _, action := range rule.Actions {
		switch action.Verb {
		case syntax.Embed:
			e.guest, e.end = p.guest(&action, &values), p.endFrame(&action, &values)
		case syntax.Stand:
			e.steps = append(e.steps, step{verb: action.Verb, char: action.Char})
		case syntax.Queue:
			f := p.frame(entry{mode: &p.Modes[action.Mode.Index], values: values.Only(action.Mode.Keeps), role: queued})
			e.steps = append(e.steps, step{verb: action.Verb, frame: f})
		default:
			e.steps = append(e.steps, p.step(&action, &values))
		}
	}
	if entersLast(e.steps) {
		e.written = 0
	}
	if e.written != 0 {
		e.values = new(values)
	} else if e.end == nil {
		e.simplify(p)
	}
	return e
}

// divide returns the parts of a match, with the text around them as tokens of this type.
func (t *Type) divide(length int, stretches []pattern.Stretch) (parts []Part) {
	end := 0
	for _, s := range stretches {
		if s.Start > end {
			parts = append(parts, Part{t.ID, s.Start - end})
		}
		parts, end = append(parts, Part{t.Mode.partType(s.Part).ID, s.End - s.Start}), s.End
	}
	if 0 < end && end < length {
		parts = append(parts, Part{t.ID, length - end})
	}
	return parts
}

func (e *effect) simplify(p *Program) {
	for _, s := range e.steps {
		switch {
		case s.verb == syntax.Queue, s.verb == syntax.Stand, s.verb == syntax.Pop && e.dropsAll && len(e.adds) == 1:
			return
		case s.verb == syntax.PopAll:
			e.dropsAll, e.adds, s.frame = true, nil, p.main()
		case s.verb == syntax.Push:
		case len(e.adds) > 0:
			e.adds = e.adds[:len(e.adds)-1]
		default:
			e.drops++
		}
		if s.verb != syntax.Pop {
			e.adds = append(e.adds, s.frame)
		} else if len(e.adds) == 0 {
			e.needs = e.drops
		}
	}
	e.simple = true
}

func (p *Program) step(action *grammar.Action, values *pattern.Values) step {
	if action.Mode == nil {
		return step{verb: action.Verb}
	}
	return step{verb: action.Verb, frame: p.Modes[action.Mode.Index].frame(values)}
}

// entersLast reports whether the steps surely end in a frame of their own.
func entersLast(steps []step) (enters bool) {
	for _, s := range steps {
		if s.verb != syntax.Queue && s.verb != syntax.Stand {
			enters = s.frame != nil
		}
	}
	return enters
}

// with returns the frame with the captures of an effect.
func (f *frame) with(e *effect) *frame {
	if f.filled&^e.written == 0 {
		f = f.mode.frame(nil) // nothing of it lasts, so all such frames can share one answer
	}
	last := e.updated.Load()
	if last == nil || last[0] != f {
		last = &[2]*frame{f, f.mode.frame(new(f.values.With(e.written, *e.values)))}
		e.updated.Store(last)
	}
	return last[1]
}

// otherwise returns the frame that the mode's else switches to.
func (f *frame) otherwise() *frame {
	if f.next.Load() == nil {
		f.next.Store(f.mode.Program.step(f.mode.Else, &f.values).frame)
	}
	return f.next.Load()
}

// elseGuest returns the program that the mode's else embeds, or nil.
func (f *frame) elseGuest() *Program {
	if f.guest.Load() == nil {
		f.guest.Store(new(f.mode.Program.guest(f.mode.Else, &f.values)))
	}
	return *f.guest.Load()
}

type extractorKey struct {
	rule   *grammar.Rule
	values pattern.Values
}

// maxExtractors is as maxFrames.
const maxExtractors = 128

func (p *Program) extractor(rule *grammar.Rule, values *pattern.Values) *pattern.Extractor {
	key := extractorKey{rule, values.Only(rule.Pattern.Reads)}
	p.lock.Lock()
	defer p.lock.Unlock()
	if p.extractors[key] == nil {
		if p.extractors == nil || len(p.extractors) >= maxExtractors {
			p.extractors = map[extractorKey]*pattern.Extractor{}
		}
		p.extractors[key] = pattern.NewExtractor(rule.Pattern, &key.values)
	}
	return p.extractors[key]
}
