package check

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/lexls/lexls/internal/compile/automaton"
	"github.com/lexls/lexls/internal/compile/grammar"
	"github.com/lexls/lexls/internal/compile/syntax"
)

// An Example is a shortest text that shows unbounded lookahead: after Token, the
// scanner reads Lead and then any number of Loop, and cannot yet tell where the token ends.
type Example struct {
	Token  string     `json:"token"`
	Lead   string     `json:"lead"`
	Loop   string     `json:"loop"`
	Rule   RuleName   `json:"rule"`             // the one that matches Token
	Rivals []RuleName `json:"rivals,omitempty"` // those that could still make a longer token; none if Rule's condition is what reads on
}

// A RuleName identifies a rule.
type RuleName struct {
	Kind string `json:"kind"`
	File string `json:"file,omitempty"` // empty for the checked file
	Line int    `json:"line"`
}

func (n RuleName) String() string { return n.describe(backticks) }

func (n RuleName) describe(mark func(string) string) string {
	if n.File != "" {
		return fmt.Sprintf("%s (line %d of %s)", mark(n.Kind), n.Line, mark(n.File))
	}
	return fmt.Sprintf("%s (line %d)", mark(n.Kind), n.Line)
}

func backticks(name string) string { return "`" + name + "`" }

func (r *Report) nameOf(rule *grammar.Rule) RuleName {
	name := RuleName{Kind: rule.Kind}
	if name.Line, _ = rule.Span.Position(); rule.Span.Source != r.grammar.Files[0].Source {
		name.File = rule.Span.Source.File
	}
	return name
}

// mostNamed is how many rules a message names.
const mostNamed = 4

func (r *Report) namesOf(rules []*grammar.Rule, indexes []int) (names []RuleName) {
	for _, i := range indexes[:min(len(indexes), mostNamed+1)] {
		names = append(names, r.nameOf(rules[i]))
	}
	return names
}

// list gives "a, b and c", with this conjunction.
func list(names []RuleName, conjunction string, mark func(string) string) string {
	var words []string
	for _, name := range names {
		words = append(words, name.describe(mark))
	}
	if len(words) > mostNamed {
		words = append(words[:mostNamed], "others")
	}
	last := len(words) - 1
	if last < 1 {
		return strings.Join(words, "")
	}
	return strings.Join(words[:last], ", ") + " " + conjunction + " " + words[last]
}

// longestQuote keeps an example on one line.
const longestQuote = 40

func quote(text string) string {
	if characters := []rune(text); len(characters) > longestQuote {
		return strconv.Quote(string(characters[:longestQuote])) + "..."
	}
	return strconv.Quote(text)
}

func (e *Example) String() string { return syntax.Printable(e.describe(backticks, quote)) }

func (e *Example) describe(mark, quote func(string) string) string {
	beyond := "any number of " + quote(e.Loop)
	if e.Lead != "" {
		beyond = quote(e.Lead) + " and " + beyond
	}
	outcome := "leave its condition open"
	if len(e.Rivals) > 0 {
		outcome = "may still become " + list(e.Rivals, "or", mark)
	}
	return fmt.Sprintf("%s matches %s, but %s after it %s", e.Rule.describe(mark), quote(e.Token), beyond, outcome)
}

// Summary gives the mode's figures on one line.
func (m *Mode) Summary() string {
	switch {
	case m.Status == Skipped:
		return "not analysed"
	case m.dfa == nil:
		return "past the DFA budget, so it has no figures"
	}
	lookahead, states := "unbounded", "states"
	if m.Lookahead != nil {
		lookahead = strconv.Itoa(*m.Lookahead)
	} else if m.Example == nil {
		lookahead = "unknown (a condition is past the DFA budget)"
	}
	if m.States == 1 {
		states = "state"
	}
	summary := fmt.Sprintf("%d %s, lookahead %s, %d tabulated", m.States, states, lookahead, m.Tabulated)
	if m.Sampled {
		summary += " (for a sample delimiter)"
	}
	return summary
}

func (c *checker) analyse(mode *grammar.Mode) Mode {
	m := Mode{Name: mode.Name, Status: Analysed, Sampled: mode.Reads != 0, rules: mode.Rules}
	m.Inherited = len(c.grammar.Files) > 1 && !writesIn(c.grammar.Files[0], mode)
	if m.dfa = c.build(mode.AutomatonRules(), c.grammar.Contexts); m.dfa == nil {
		m.Status = c.whyUnbuilt()
		return m
	}
	m.States, m.Tabulated = len(m.dfa.States), m.dfa.Tab()
	lookahead := m.dfa.Lookahead()
	if lookahead == automaton.Unbounded {
		m.Example = c.example(&m, accepting)
	}
	if fillsGaps(mode) { // the text between the rules ends where one has matched
		for _, start := range m.dfa.starts {
			lookahead = farther(lookahead, m.dfa.distance[start.ID])
		}
		if lookahead == automaton.Unbounded && m.Example == nil && mode.Else.Taken != nil {
			m.Example = c.gapExample(&m, mode.Else.Taken)
		}
	}
	for _, i := range m.matchingRules() {
		for _, follows := range conditionsOf(mode.Rules[i]) {
			if condition := c.condition(follows.Pattern); condition == nil {
				m.Status = c.whyUnbuilt()
			} else if lookahead = farther(lookahead, condition.ConditionLookahead()); lookahead == automaton.Unbounded && m.Example == nil {
				m.Example = c.conditionExample(&m, i, condition)
			}
		}
	}
	if m.Status == Analysed && lookahead != automaton.Unbounded {
		m.Lookahead = &lookahead
	}
	return m
}

func (c *checker) whyUnbuilt() Status {
	if c.exhausted() {
		return Skipped
	}
	return Lazy
}

// matchingRules returns, ascending, the rules that some state accepts.
func (m *Mode) matchingRules() (rules []int) {
	for _, s := range m.dfa.States {
		rules = append(rules, s.Accepts...)
	}
	slices.Sort(rules)
	return slices.Compact(rules)
}

// An overrun is a way from a match into a loop that holds no final state.
type overrun struct{ token, lead *trail }

// overruns yields, shortest first, an overrun to each state of a loop from the matches that are wanted.
func (g *graph) overruns(wanted func(state) bool) func(func(overrun) bool) {
	return func(yield func(overrun) bool) {
		type place struct {
			at      state
			matched bool
		}
		var queue []overrun // lead is nil before the match
		seen := map[place]bool{}
		add := func(token, lead *trail, at state) {
			if p := (place{at, lead != nil}); !seen[p] {
				seen[p], queue = true, append(queue, overrun{token, lead})
			}
		}
		for _, start := range g.starts {
			add(&trail{edge: edge{to: start}}, nil, start)
		}
		for i := 0; i < len(queue); i++ {
			token, lead := queue[i].token, queue[i].lead
			if lead == nil {
				for _, e := range g.edges[token.to.ID] {
					add(token.then(e), nil, e.to)
				}
				if !wanted(token.to) {
					continue
				}
				lead = &trail{edge: edge{to: token.to}}
			} else if g.inLoop(lead.to) && !yield(queue[i]) {
				return
			}
			for _, e := range g.edges[lead.to.ID] {
				if !e.to.Final {
					add(token, lead.then(e), e.to)
				}
			}
		}
	}
}

// example returns nil if the lookahead after the wanted matches is bounded.
func (r *Report) example(m *Mode, wanted func(state) bool) *Example {
	for o := range m.dfa.overruns(wanted) {
		matches := o.token.to.Accepts
		return newExample(o.token, o.lead, m.dfa, r.nameOf(m.rules[matches[len(matches)-1]]), r.namesOf(m.rules, m.dfa.candidates(o.lead.to)))
	}
	return nil
}

// conditionExample is for a rule that matches somewhere, and whose condition is unbounded.
func (r *Report) conditionExample(m *Mode, rule int, condition *graph) *Example {
	token := m.dfa.shortest(func(s state) bool { return slices.Contains(s.Accepts, rule) })
	lead := firstTo(condition.explore(condition.starts, undecided), condition.inLoop)
	if token == nil || lead == nil {
		return nil
	}
	return newExample(token, lead, condition, r.nameOf(m.rules[rule]), nil)
}

// gapExample is for a mode in which the search that would end the text between the rules is unbounded.
func (r *Report) gapExample(m *Mode, taken *grammar.Rule) *Example {
	lead := firstTo(m.dfa.explore(m.dfa.starts, undecided), m.dfa.inLoop)
	if lead == nil {
		return nil
	}
	unmatched := slices.IndexFunc(m.dfa.letters, func(r rune) bool {
		next := m.dfa.Step(m.dfa.starts[0], r)
		return next == nil || !next.Final
	})
	token := new(trail).then(edge{on: m.dfa.letters[max(unmatched, 0)]})
	return newExample(token, lead, m.dfa, r.nameOf(taken), r.namesOf(m.rules, m.dfa.candidates(lead.to)))
}

func newExample(token, lead *trail, g *graph, rule RuleName, rivals []RuleName) *Example {
	loop := g.around(lead.to)
	return &Example{token.text(), strings.TrimSuffix(lead.text(), loop), loop, rule, rivals}
}
