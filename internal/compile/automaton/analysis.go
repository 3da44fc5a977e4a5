package automaton

// Unbounded is a distance that has no limit.
const Unbounded = -1

// distances returns, for each state, the most characters that a search reads
// from there before it is in a final state or must fail. A state's distance is
// Unbounded exactly if it leads to a cycle of states that are not final.
func (a *Automaton) distances() []int {
	const unvisited = -2
	distance := make([]int, len(a.States))
	for id := range distance {
		distance[id] = unvisited
	}
	var measure func(*State) int
	measure = func(state *State) int {
		if distance[state.ID] != unvisited {
			return distance[state.ID]
		}
		distance[state.ID] = Unbounded // if the search below comes back here
		longest := 0
		for _, next := range state.next {
			switch {
			case next == nil:
			case next.Final:
				longest = max(longest, 1)
			case measure(next) == Unbounded:
				return Unbounded
			default:
				longest = max(longest, 1+distance[next.ID])
			}
		}
		distance[state.ID] = longest
		return longest
	}
	for _, state := range a.States {
		measure(state)
	}
	return distance
}

// markTabulated computes Tab = ReachableFromFinal - Bounded (Reps, section 3).
//
// Reps stops at the first error. We go on, so a search can begin again inside
// a failed one from a start state too, and those count as final for
// reachability: that leaves every state that some transition enters.
func (a *Automaton) markTabulated() {
	distance, entered := a.distances(), make([]bool, len(a.States))
	for _, state := range a.States {
		for _, next := range state.next {
			if next != nil {
				entered[next.ID] = true
			}
		}
	}
	for _, state := range a.States {
		state.Tabulated = entered[state.ID] && !state.Final && distance[state.ID] == Unbounded
	}
}

// Tab returns the size of Reps' Tab.
func (a *Automaton) Tab() int {
	size := 0
	for _, state := range a.States {
		if state.Tabulated {
			size++
		}
	}
	return size
}

// Lookahead returns the length of the longest path from an accepting state to
// an ending one with no ending state between, or Unbounded (Yang, "On the
// look-ahead problem", theorem 1; with cutoff states, "Mealy machines", section
// 3.2). It leaves out what conditions read.
func (a *Automaton) Lookahead() int {
	distance, longest := a.distances(), 0
	for _, state := range a.States {
		if len(state.Accepts) == 0 {
			continue
		}
		if distance[state.ID] == Unbounded {
			return Unbounded
		}
		longest = max(longest, distance[state.ID])
	}
	return longest
}

// ConditionLookahead returns the most characters that an automaton made from
// Condition reads before it has its answer, or Unbounded.
func (a *Automaton) ConditionLookahead() int {
	distance, longest := a.distances(), 0
	for _, start := range a.starts {
		if distance[start.ID] == Unbounded {
			return Unbounded
		}
		longest = max(longest, distance[start.ID])
	}
	return longest
}
