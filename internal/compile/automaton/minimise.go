package automaton

import "encoding/binary"

// minimise merges the states that no text tells apart, redirects starts to the
// survivors, and returns those.
//
// It is Moore's refinement with a work list: a state is looked at again only
// when one of its successors has moved to another block.
func minimise(states, starts []*State) []*State {
	p := newPartition(states)
	for unsettled := states; len(unsettled) > 0; {
		unsettled = p.predecessors(p.split(unsettled))
	}

	survivors := make([]*State, len(p.sizes))
	var minimal []*State
	for _, state := range states {
		if block := p.block[state.ID]; survivors[block] == nil {
			survivors[block], minimal = state, append(minimal, state)
		}
	}
	redirect := func(row []*State) {
		for i, state := range row {
			if state != nil {
				row[i] = survivors[p.block[state.ID]]
			}
		}
	}
	redirect(starts)
	for _, state := range minimal {
		redirect(state.next)
	}
	for id, state := range minimal {
		state.ID, state.threads = id, nil
	}
	return minimal
}

type partition struct {
	block   []int // of each state
	sizes   []int // of each block
	sources [][]*State
	queued  []bool
}

// newPartition starts from what each state says of a token that ends in it.
func newPartition(states []*State) *partition {
	p := &partition{block: make([]int, len(states)), sources: sources(states), queued: make([]bool, len(states))}
	blocks := map[string]int{}
	var key []byte
	for _, state := range states {
		cut := state.Cut
		if state.certain {
			cut = NoCut
		}
		key = binary.AppendVarint(key[:0], int64(cut))
		for _, rule := range state.Accepts {
			key = binary.AppendUvarint(key, uint64(rule))
		}
		block, ok := blocks[string(key)]
		if !ok {
			block, p.sizes = len(p.sizes), append(p.sizes, 0)
			blocks[string(key)] = block
		}
		p.block[state.ID] = block
		p.sizes[block]++
	}
	return p
}

// sources returns, for each state, the states with a transition to it, each once.
func sources(states []*State) [][]*State {
	sources := make([][]*State, len(states))
	for _, from := range states {
		for _, to := range from.next {
			if to == nil {
				continue
			}
			if list := sources[to.ID]; len(list) == 0 || list[len(list)-1] != from {
				sources[to.ID] = append(list, from)
			}
		}
	}
	return sources
}

// split moves each group of unsettled states to a block of its own, and returns those that moved.
// Where a whole block is unsettled, its largest group stays.
func (p *partition) split(unsettled []*State) (moved []*State) {
	groups := p.group(unsettled)
	count, largest := map[int]int{}, map[int]int{}
	for i, group := range groups {
		block := p.block[group[0].ID]
		if count[block] == 0 || len(group) > len(groups[largest[block]]) {
			largest[block] = i
		}
		count[block] += len(group)
	}
	stays := map[int]bool{}
	for block, i := range largest {
		stays[i] = count[block] == p.sizes[block]
	}
	for i, group := range groups {
		if stays[i] {
			continue
		}
		p.sizes[p.block[group[0].ID]] -= len(group)
		for _, state := range group {
			p.block[state.ID] = len(p.sizes)
		}
		p.sizes, moved = append(p.sizes, len(group)), append(moved, group...)
	}
	return moved
}

// group sorts states by their block and their successors' blocks.
func (p *partition) group(states []*State) (groups [][]*State) {
	index := map[string]int{}
	var key []byte
	for _, state := range states {
		key = binary.LittleEndian.AppendUint16(key[:0], uint16(p.block[state.ID]))
		for _, next := range state.next {
			block := MaxStates + 1
			if next != nil {
				block = p.block[next.ID]
			}
			key = binary.LittleEndian.AppendUint16(key, uint16(block))
		}
		i, ok := index[string(key)]
		if !ok {
			i, groups = len(groups), append(groups, nil)
			index[string(key)] = i
		}
		groups[i] = append(groups[i], state)
	}
	return groups
}

// predecessors returns the states that lead to any of these and could still leave their block.
func (p *partition) predecessors(states []*State) (found []*State) {
	for _, state := range states {
		for _, source := range p.sources[state.ID] {
			if !p.queued[source.ID] && p.sizes[p.block[source.ID]] > 1 {
				p.queued[source.ID], found = true, append(found, source)
			}
		}
	}
	for _, state := range found {
		p.queued[state.ID] = false
	}
	return found
}
