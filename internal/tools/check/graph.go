package check

import (
	"cmp"
	"slices"

	"github.com/lexls/lexls/internal/compile/automaton"
	"github.com/lexls/lexls/internal/compile/grammar"
)

type state = *automaton.State

// A graph is a minimal DFA, laid out for searching.
type graph struct {
	*automaton.Automaton
	starts  []state
	letters []rune   // a character of each class, the most legible first, and EndOfInput
	edges   [][]edge // by state: one to each successor

	// The rest is about the states that are not final, over which a scanner may back up.
	loop     []int // by state: the number of its strongly connected component, or noLoop
	distance []int // by state: the most characters read before a final state, or Unbounded
}

type edge struct {
	on rune
	to state
}

const noLoop = -1

func newGraph(a *automaton.Automaton, contexts int) *graph {
	g := &graph{Automaton: a, letters: lettersOf(a.Alphabet), edges: make([][]edge, len(a.States))}
	for i := range 2 * contexts {
		if start := a.Start(i/2, i%2 == 0); !slices.Contains(g.starts, start) {
			g.starts = append(g.starts, start)
		}
	}
	lastSource := make([]state, len(a.States))
	for _, from := range a.States {
		for _, r := range g.letters {
			if to := a.Step(from, r); to != nil && lastSource[to.ID] != from {
				lastSource[to.ID], g.edges[from.ID] = from, append(g.edges[from.ID], edge{r, to})
			}
		}
	}
	g.findLoops()
	return g
}

func lettersOf(alphabet *automaton.Alphabet) []rune {
	var letters []rune
	for _, ranges := range alphabet.Ranges()[:alphabet.End()] {
		letters = append(letters, grammar.SampleChar(ranges))
	}
	slices.SortFunc(letters, func(a, b rune) int {
		return cmp.Or(cmp.Compare(grammar.Legibility(a), grammar.Legibility(b)), cmp.Compare(a, b))
	})
	return append(letters, automaton.EndOfInput)
}

// jointLetters returns a character for each class of the product of some automata.
func (b *budget) jointLetters(graphs ...*graph) []rune {
	letters, seen := []rune{automaton.EndOfInput}, map[string]bool{}
	var classes []rune
	for _, g := range graphs {
		for _, ranges := range g.Alphabet.Ranges() {
			if !b.spend(searchStepWork * len(ranges) * len(graphs)) {
				return nil
			}
			for pair := range slices.Chunk(ranges, 2) {
				classes = classes[:0]
				for _, other := range graphs {
					classes = append(classes, rune(other.Alphabet.Class(pair[0])))
				}
				if key := string(classes); !seen[key] {
					seen[key], letters = true, append(letters, pair[0])
				}
			}
		}
	}
	return letters
}

// findLoops is Tarjan's algorithm on the edges into states that are not final.
// It finishes a state after those that it leads to, which gives the distances too.
func (g *graph) findLoops() {
	n := len(g.States)
	g.loop, g.distance = slices.Repeat([]int{noLoop}, n), make([]int, n)
	order, count := make([]int, n), 0 // order is 0 before a visit, and past n after it
	var path []state
	var visit func(state) (lowest int)
	visit = func(s state) int {
		if order[s.ID] != 0 {
			return order[s.ID]
		}
		count++
		order[s.ID], path = count, append(path, s)
		lowest, depth := n+1, len(path)-1
		for _, e := range g.edges[s.ID] {
			if !e.to.Final {
				lowest = min(lowest, visit(e.to))
			}
		}
		if lowest >= order[s.ID] {
			g.finish(path[depth:], lowest == order[s.ID])
			for _, member := range path[depth:] {
				order[member.ID] = n + 1
			}
			path, lowest = path[:depth], n+1
		}
		return lowest
	}
	for _, s := range g.States {
		visit(s)
	}
}

func (g *graph) finish(component []state, cyclic bool) {
	first := component[0]
	if cyclic {
		for _, s := range component {
			g.loop[s.ID], g.distance[s.ID] = first.ID, automaton.Unbounded
		}
		return
	}
	for _, e := range g.edges[first.ID] {
		beyond := 0
		if !e.to.Final {
			beyond = g.distance[e.to.ID]
		}
		if beyond != automaton.Unbounded {
			beyond++
		}
		g.distance[first.ID] = farther(g.distance[first.ID], beyond)
	}
}

// farther returns the larger of two distances.
func farther(a, b int) int {
	if a == automaton.Unbounded || b == automaton.Unbounded {
		return automaton.Unbounded
	}
	return max(a, b)
}

// size bounds the work of a search through the whole graph.
func (g *graph) size() int { return len(g.States) * len(g.letters) }

func (g *graph) inLoop(s state) bool { return g.loop[s.ID] != noLoop }

// A trail is a way to a state, kept backward.
type trail struct {
	edge
	before *trail
	length int
}

func (t *trail) then(e edge) *trail { return &trail{e, t, t.length + 1} }

func (t *trail) text() string {
	var text []rune
	for ; t.before != nil; t = t.before {
		if t.on != automaton.EndOfInput {
			text = append(text, t.on)
		}
	}
	slices.Reverse(text)
	return string(text)
}

// explore lists, shortest first, a trail of one character or more from the
// origins to each state. It goes on from a state only if through allows it.
func (g *graph) explore(origins []state, through func(state) bool) []*trail {
	var trails []*trail
	seen := map[state]bool{}
	for _, origin := range origins {
		trails = append(trails, &trail{edge: edge{to: origin}})
	}
	for i := 0; i < len(trails); i++ {
		if t := trails[i]; t.before == nil || through(t.to) {
			for _, e := range g.edges[t.to.ID] {
				if !seen[e.to] {
					seen[e.to], trails = true, append(trails, t.then(e))
				}
			}
		}
	}
	return trails[len(origins):]
}

// shortest returns a shortest trail from a start to a state that is wanted, or nil.
func (g *graph) shortest(wanted func(state) bool) *trail {
	return firstTo(g.explore(g.starts, anywhere), wanted)
}

func firstTo(trails []*trail, wanted func(state) bool) *trail {
	if i := slices.IndexFunc(trails, func(t *trail) bool { return wanted(t.to) }); i >= 0 {
		return trails[i]
	}
	return nil
}

func anywhere(state) bool    { return true }
func undecided(s state) bool { return !s.Final }
func accepting(s state) bool { return len(s.Accepts) > 0 }

// around returns the shortest text that leads from a state of a loop back to it.
func (g *graph) around(s state) string {
	return firstTo(g.explore([]state{s}, undecided), func(to state) bool { return to == s }).text()
}

// candidates returns, ascending, the rules that can be the next to match or to pass a cut after s.
func (g *graph) candidates(s state) (rules []int) {
	for _, t := range g.explore([]state{s}, undecided) {
		if rules = append(rules, t.to.Accepts...); !accepting(t.to) && t.to.Final {
			rules = append(rules, t.to.Cut)
		}
	}
	slices.Sort(rules)
	return slices.Compact(rules)
}

// A search visits each of some values once, in the order in which they were added.
type search[T comparable] struct {
	seen  map[T]bool
	queue []T
}

// maxSearched bounds the memory of one search; reaching it uses up the check's budget.
const maxSearched = 1 << 19

func (s *search[T]) add(value T) {
	if s.seen == nil {
		s.seen = map[T]bool{}
	}
	if !s.seen[value] {
		s.seen[value], s.queue = true, append(s.queue, value)
	}
}

// all yields the values, also those added meanwhile, while the budget pays for so many steps from each.
func (s *search[T]) all(b *budget, steps int) func(func(T) bool) {
	return func(yield func(T) bool) {
		for i := 0; i < len(s.queue) && b.spend(searchStepWork*(steps+1)); i++ {
			if len(s.queue) > maxSearched {
				b.spend(maxWork + 1)
				return
			}
			if !yield(s.queue[i]) {
				return
			}
		}
	}
}
