package lexer

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/lexls/lexls/internal/compile/grammar"
	"github.com/lexls/lexls/internal/compile/pattern"
	"github.com/lexls/lexls/internal/compile/syntax"
	"github.com/lexls/lexls/internal/scan/state"
)

// naive is the grammar reference written as a backtracking scanner. It shares no
// automaton, state or table with the real one, and is quadratic or worse.
type naive struct {
	*grammar.Grammar
	resolve Resolver
	text    []byte // cut off at the end of an embedded region
	whole   []byte
	depth   int
	lenient bool

	stack, queue []naiveFrame
	context      uint8
	tokens       *[]string
}

type naiveFrame struct {
	mode   *grammar.Mode
	values pattern.Values
}

func describe(t Token) string {
	return fmt.Sprintf("%d-%d %s:%s/%s invalid=%t", t.Start, t.End, t.Language, t.Mode, t.Kind, t.Invalid)
}

func naiveTokens(g *grammar.Grammar, resolve Resolver, text []byte) (tokens []string) {
	(&naive{Grammar: g, resolve: resolve, text: text, whole: text, tokens: &tokens}).scan(0)
	return tokens
}

func (n *naive) top() *naiveFrame { return &n.stack[len(n.stack)-1] }

func (n *naive) scan(pos int) {
	n.stack = []naiveFrame{{mode: n.Modes[0]}}
	for pos < len(n.text) {
		rule, end, invalid := n.longest(pos)
		if mode := n.top().mode; rule == nil && mode.Else != nil && (mode.Else.Verb == syntax.Switch || len(n.stack) > 1) {
			n.perform(*mode.Else, n.top().values)
			continue
		}
		pos = n.token(rule, pos, end, invalid)
	}
}

func (n *naive) token(rule *grammar.Rule, start, end int, invalid bool) (next int) {
	t := &Type{Kind: "error", Language: n.Name, Mode: n.top().mode.Name}
	if rule == nil {
		n.context = 0
	} else if t.Kind = rule.Kind; !rule.Trivia {
		n.context = rule.Context
	}
	var embed *grammar.Action
	values := n.top().values
	if !invalid {
		captured, _, fits := pattern.NewExtractor(rule.Pattern, &values).Extract(n.text[start:end])
		values = values.With(rule.Pattern.Writes, captured)
		stack, queue := slices.Clone(n.stack), slices.Clone(n.queue)
		for i, action := range rule.Actions {
			if n.perform(action, values); action.Verb == syntax.Embed {
				embed = &rule.Actions[i]
			}
		}
		n.top().values = n.top().values.With(rule.Pattern.Writes, values)
		acts := len(rule.Actions) > 0 || rule.Pattern.Writes != 0
		if !fits || acts && len(n.stack)-1+len(n.queue) > state.MaxDepth {
			n.stack, n.queue, embed, invalid = stack, queue, nil, true
		}
	}
	t.Invalid = invalid && !n.lenient
	*n.tokens = append(*n.tokens, describe(Token{Start: start, End: end, Type: t}))
	if embed != nil {
		if regionEnd, ok := n.embed(embed, values, end); ok {
			return regionEnd
		}
	}
	if pattern.EndsLine(rune(n.text[end-1])) {
		slices.Reverse(n.queue)
		n.stack, n.queue = append(n.stack, n.queue...), nil
	}
	return end
}

func (n *naive) perform(action grammar.Action, values pattern.Values) {
	switch {
	case action.Verb == syntax.Push:
		n.stack = append(n.stack, naiveFrame{action.Mode, values})
	case action.Verb == syntax.Queue:
		n.queue = append(n.queue, naiveFrame{action.Mode, values})
	case action.Verb == syntax.Switch:
		*n.top() = naiveFrame{action.Mode, values}
	case action.Verb == syntax.PopAll, action.Verb == syntax.Pop && len(n.stack) == 1:
		n.stack = []naiveFrame{{mode: n.Modes[0]}}
	case action.Verb == syntax.Pop:
		n.stack = n.stack[:len(n.stack)-1]
	}
}

// embed finds the region's end first, and then scans the region as a text of its own.
func (n *naive) embed(action *grammar.Action, values pattern.Values, start int) (end int, ok bool) {
	name, lenient := action.Language, n.lenient
	if name == "" {
		name, lenient = values[action.LanguageSlot], true
	}
	file, source, ok := n.resolve(name, "")
	if !ok || n.depth == state.MaxEmbeddings {
		return 0, false
	}
	for end = start; end < len(n.text); {
		if len((&search{text: n.whole, values: values}).ends(action.UpTo, end)) > 0 {
			break
		}
		_, width := pattern.Decode(n.text[end:])
		end += width
	}
	guest, _ := grammar.Load(file, source, n.resolve)
	(&naive{Grammar: guest, resolve: n.resolve, text: n.text[:end], whole: n.whole, depth: n.depth + 1, lenient: lenient, tokens: n.tokens}).scan(start)
	return end, true
}

// longest tries every rule at every length.
func (n *naive) longest(start int) (best *grammar.Rule, end int, invalid bool) {
	var cutRule *grammar.Rule
	stuck, lastCut := start, -1
	for _, rule := range n.top().mode.Rules {
		if rule.Contexts&(1<<n.context) == 0 {
			continue
		}
		s := &search{text: n.text, values: n.top().values, lastCut: -1}
		for _, at := range s.ends(rule.Pattern, start) {
			s.furthest = max(s.furthest, at)
			if at > max(start, end) && n.holds(rule, at) {
				best, end = rule, at
			}
		}
		if stuck = max(stuck, s.furthest); s.lastCut > lastCut {
			cutRule, lastCut = rule, s.lastCut
		}
	}
	switch {
	case cutRule != nil && stuck > max(start, end):
		return cutRule, stuck, true
	case best == nil:
		_, width := pattern.Decode(n.text[start:])
		return nil, start + width, true
	}
	return best, end, false
}

func (n *naive) holds(rule *grammar.Rule, at int) bool {
	return rule.FollowedBy == nil || len((&search{text: n.text, values: n.top().values}).ends(rule.FollowedBy, at)) > 0 != rule.NotFollowedBy
}

type search struct {
	text              []byte
	values            pattern.Values
	furthest, lastCut int
}

// ends returns, ascending, every place where a match of e from any of the starts can end.
func (s *search) ends(e *pattern.Expr, starts ...int) []int {
	if e.Impossible {
		return nil
	}
	switch e.Op {
	case pattern.OpSequence, pattern.OpCapture:
		for _, part := range e.Parts {
			starts = s.ends(part, starts...)
		}
		return starts
	case pattern.OpCaptured:
		return s.ends(pattern.Literal(e.Delimiter(&s.values), false), starts...)
	case pattern.OpRepeat:
		return s.repeat(e, starts)
	}
	var ends []int
	for _, at := range starts {
		ends = append(ends, s.endsFrom(e, at)...)
	}
	slices.Sort(ends)
	return slices.Compact(ends)
}

func (s *search) endsFrom(e *pattern.Expr, at int) (ends []int) {
	switch e.Op {
	case pattern.OpChoice:
		for _, part := range e.Parts {
			ends = append(ends, s.ends(part, at)...)
		}
	case pattern.OpChars:
		if s.furthest = max(s.furthest, at); at < len(s.text) {
			if r, width := pattern.Decode(s.text[at:]); e.Set.Has(r) {
				return []int{at + width}
			}
		}
	case pattern.OpEndOfInput:
		if s.furthest = max(s.furthest, at); at == len(s.text) {
			return []int{at}
		}
	case pattern.OpLineStart:
		if at == 0 || strings.IndexByte("\r\n", s.text[at-1]) >= 0 {
			return []int{at}
		}
	case pattern.OpCut:
		s.lastCut, s.furthest = max(s.lastCut, at), max(s.furthest, at)
		return []int{at}
	case pattern.OpUntil:
		apart := &search{text: s.text, values: s.values}
		all := apart.ends(pattern.Sequence(pattern.Repeat(pattern.Chars(pattern.Any), 0, pattern.Unbounded), e.Parts[0]), at)
		if len(all) == 0 {
			s.furthest = len(s.text)
		}
		return all[:min(1, len(all))]
	}
	return ends
}

func (s *search) repeat(e *pattern.Expr, starts []int) []int {
	for range e.Min {
		starts = s.ends(e.Parts[0], starts...)
	}
	seen := map[int]bool{}
	for count := e.Min; len(starts) > 0; count++ {
		for _, at := range starts {
			seen[at] = true
		}
		if count == e.Max {
			break
		}
		starts = slices.DeleteFunc(s.ends(e.Parts[0], starts...), func(at int) bool { return seen[at] })
	}
	return slices.Sorted(maps.Keys(seen))
}
