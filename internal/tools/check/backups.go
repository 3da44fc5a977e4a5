package check

import (
	"slices"

	"github.com/lexls/lexls/internal/compile/automaton"
	"github.com/lexls/lexls/internal/compile/grammar"
)

// A rescan is one way in which the scanner may divide the text that it has backed up over.
type rescan struct {
	previous string // the kind of the token before this one
	at       state  // nil once an action has changed the lexer state, after which anything may match
}

// A backup follows the longer search and the rescan that would follow its failure.
type backup struct {
	search state
	rescan
}

// A backupFinder over-approximates: its rescans need not take the longest match, and pass every condition.
type backupFinder struct {
	*graph
	*budget
	rules  []*grammar.Rule
	never  map[[2]string]bool
	firsts map[string]bool // the kinds that begin a pair of never
	always bool            // any backup may be needed

	viable map[rescan]bool
	needed []bool // by state
}

type finderKey struct {
	mode      *grammar.Mode
	withNever bool
}

// backups returns the finder for a mode, which if asked counts `never` pairs as errors.
func (c *checker) backups(mode *grammar.Mode, withNever bool) *backupFinder {
	key := finderKey{mode, withNever && len(c.grammar.Never) > 0}
	if c.finders[key] == nil {
		f := &backupFinder{
			graph: c.Modes[mode.Index].dfa, budget: &c.budget, rules: mode.Rules,
			firsts: map[string]bool{}, viable: map[rescan]bool{},
			// With an `else`, no match is no error; and a sample delimiter proves nothing.
			always: mode.Else != nil || mode.Reads != 0,
		}
		if key.withNever && c.spend(len(c.grammar.Never)) {
			f.never = c.grammar.Never
			for pair := range f.never {
				f.firsts[pair[0]] = true
			}
		}
		c.finders[key] = f
	}
	return c.finders[key]
}

// neededAt reports whether a search that fails in this state may have to back
// up: whether that can give tokens with no error.
func (f *backupFinder) neededAt(s state) bool {
	if f.always || s.Final {
		return !s.Final
	}
	if f.needed == nil {
		f.needed = f.find()
	}
	return f.needed[s.ID]
}

// neededAfter is neededAt for the one text of an overrun. It is cheap, and rules most loops out.
func (f *backupFinder) neededAfter(o overrun) bool {
	if f.always {
		return true
	}
	lead := []rune(o.lead.text())
	rescans := f.nextToken(rescan{at: o.token.to}, lead[0])
	for _, r := range lead[1:] {
		var next search[rescan]
		for _, s := range rescans {
			for _, after := range f.advance(s, r) {
				next.add(after)
			}
		}
		if rescans = next.queue; !f.spend(searchStepWork * len(rescans)) {
			return true
		}
	}
	return slices.ContainsFunc(f.letters, func(r rune) bool {
		return f.Step(o.lead.to, r) == nil && slices.ContainsFunc(rescans, func(s rescan) bool { return f.exhausted() || len(f.advance(s, r)) > 0 })
	})
}

func (f *backupFinder) find() []bool {
	needed := make([]bool, len(f.States))
	var backups search[backup]
	for _, s := range f.States {
		if accepting(s) && f.spend(len(f.letters)) {
			f.begin(s, &backups)
		}
	}
	for b := range backups.all(f.budget, len(f.letters)) {
		for _, r := range f.letters {
			next := f.Step(b.search, r)
			if next != nil && next.Final || next == nil && needed[b.search.ID] {
				continue
			}
			for _, after := range f.advance(b.rescan, r) {
				if next == nil || r == automaton.EndOfInput {
					needed[b.search.ID] = true
				} else {
					backups.add(backup{next, after})
				}
			}
		}
	}
	return needed
}

// begin adds the backups that start with the first character after a match.
func (f *backupFinder) begin(match state, backups *search[backup]) {
	for _, r := range f.letters {
		if next := f.Step(match, r); next != nil && !next.Final {
			for _, after := range f.nextToken(rescan{at: match}, r) {
				backups.add(backup{next, after})
			}
		}
	}
}

// advance returns the rescans that can still go well after a character.
func (f *backupFinder) advance(s rescan, r rune) []rescan {
	if s.at == nil {
		return []rescan{s}
	}
	after := f.nextToken(s, r)
	if longer := (rescan{s.previous, f.Step(s.at, r)}); f.canFinish(longer) {
		after = append(after, longer)
	}
	return after
}

// nextToken is advance for the rescans in which a token ends before the character.
func (f *backupFinder) nextToken(s rescan, r rune) (after []rescan) {
	if !f.spend(searchStepWork * len(s.at.Accepts) * len(f.starts)) {
		return nil
	}
	for _, i := range s.at.Accepts {
		switch rule := f.rules[i]; {
		case f.neverTouch(s.previous, rule):
		case len(rule.Actions) > 0 || r == automaton.EndOfInput:
			after = append(after, rescan{})
		default:
			for _, start := range f.startsAfter(rule) {
				next := rescan{at: f.Step(start, r)}
				if f.firsts[rule.Kind] && !rule.Pattern.Divides {
					next.previous = rule.Kind
				}
				if f.canFinish(next) && !slices.Contains(after, next) {
					after = append(after, next)
				}
			}
		}
	}
	return after
}

// neverTouch is false for a match in parts, whose first token may have any of their kinds.
func (f *backupFinder) neverTouch(previous string, rule *grammar.Rule) bool {
	return !rule.Pattern.Divides && f.never[[2]string{previous, rule.Kind}]
}

func (f *backupFinder) startsAfter(rule *grammar.Rule) []state {
	if rule.Trivia {
		return f.starts
	}
	return []state{f.Start(int(rule.Context), false), f.Start(int(rule.Context), true)}
}

// canFinish reports whether the rescan's token can become one that may follow the previous.
func (f *backupFinder) canFinish(s rescan) bool {
	if s.at == nil || s.previous == "" {
		return s.at != nil
	}
	viable, known := f.viable[s]
	if !known && f.spend(searchStepWork*len(f.States)) {
		allowed := func(at state) bool {
			return slices.ContainsFunc(at.Accepts, func(i int) bool { return !f.neverTouch(s.previous, f.rules[i]) })
		}
		viable = allowed(s.at) || firstTo(f.explore([]state{s.at}, anywhere), allowed) != nil
		f.viable[s] = viable
	}
	return viable
}
