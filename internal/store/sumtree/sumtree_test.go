package sumtree

import (
	"math/rand"
	"slices"
	"testing"

	"github.com/lexls/lexls/internal/store/chunksize"
)

// A model is a tree beside the plain slices that it should equal.
type model struct {
	tree  *Tree[int]
	plain Run[int]
}

func randomRun(rng *rand.Rand, n int) (run Run[int]) {
	for range n {
		sum := Sum{1 + rng.Int31n(4), rng.Int31n(3), rng.Int31n(20) / 19, 1, 0}
		sum[Reach] = sum[Bytes] + 1
		if rng.Intn(30) == 0 {
			sum[Reach] += rng.Int31n(300)
		}
		run.Add(rng.Int(), sum)
	}
	return run
}

func (m *model) offset(i int) int { return int(total(m.plain.Sums[:i])[Bytes]) }

func (m *model) replace(i, j int, run Run[int]) {
	m.tree.Replace(m.offset(i), m.offset(j), run)
	m.plain.Items = slices.Replace(m.plain.Items, i, j, run.Items...)
	m.plain.Sums = slices.Replace(m.plain.Sums, i, j, run.Sums...)
}

func (m *model) edit(rng *rand.Rand) {
	most := []int{2, 2, 2, 10, 150}[rng.Intn(5)]
	i := rng.Intn(len(m.plain.Items) + 1)
	j := min(i+rng.Intn(most+1), len(m.plain.Items))
	if rng.Intn(100) == 0 {
		i, j = 0, len(m.plain.Items)
	}
	m.replace(i, j, randomRun(rng, rng.Intn(most+1)))
}

func (m *model) clone() model {
	return model{m.tree.Clone(), Run[int]{slices.Clone(m.plain.Items), slices.Clone(m.plain.Sums)}}
}

func (m *model) check(t *testing.T) {
	t.Helper()
	var before Sum
	for i, sum := range m.plain.Sums {
		want := Place[int]{m.plain.Items[i], before, int(before[Bytes] + sum[Bytes])}
		items, start := m.tree.SeekLeaf(want.End - 1)
		if start != want.Start() || len(items) == 0 || !slices.Equal(items, m.plain.Items[i:][:len(items)]) {
			t.Fatalf("SeekLeaf(%d) = %v at %d, want %v first", want.End-1, items, start, want)
		}
		for d := range Reach {
			for unit := range sum[d] {
				got := m.tree.Seek(d, int(before[d]+unit))
				if got.Before[Reach] = 0; got != want {
					t.Fatalf("Seek(%d, %d) = %v, want %v", d, before[d]+unit, got, want)
				}
			}
			before[d] += sum[d]
		}
	}
	if got := m.tree.Total(); !slices.Equal(got[:Reach], before[:Reach]) {
		t.Fatalf("Total = %v, want %v", got, before)
	}
}

func (m *model) checkReach(t *testing.T, offset int) {
	t.Helper()
	start := 0
	for i, sum := range m.plain.Sums {
		if start+int(sum[Reach]) > offset {
			if got, ok := m.tree.FirstReaching(offset); !ok || got.Item != m.plain.Items[i] || got.Start() != start {
				t.Fatalf("FirstReaching(%d) starts at %d, want %d", offset, got.Start(), start)
			}
			return
		}
		start += int(sum[Bytes])
	}
}

// walk visits every node of every page.
func walk(tree *Tree[int], visit func(n *node[int], height int)) {
	var descend func(n *node[int], height int)
	descend = func(n *node[int], height int) {
		visit(n, height)
		for _, child := range n.nodes {
			descend(child, height-1)
		}
	}
	for _, e := range slices.Concat(tree.front.pages.Items(), tree.back.pages.Items()) {
		descend(e.page, pageHeight-1)
	}
	for _, page := range tree.open.nodes {
		descend(page, pageHeight-1)
	}
}

func TestEditsMatchASlice(t *testing.T) {
	defer chunksize.Shrink()()
	for seed := range int64(20) {
		rng := rand.New(rand.NewSource(seed))
		models := []model{{tree: New[int]()}}
		for range 200 {
			m := &models[rng.Intn(len(models))]
			if other := models[rng.Intn(len(models))]; rng.Intn(20) == 0 && len(m.plain.Items) < 300 {
				m.tree.Append(other.tree)
				m.plain = Run[int]{slices.Concat(m.plain.Items, other.plain.Items), slices.Concat(m.plain.Sums, other.plain.Sums)}
			} else {
				m.edit(rng)
			}
			m.checkReach(t, rng.Intn(m.tree.Len()+1))
			m.check(t)
			walk(m.tree, func(n *node[int], height int) {
				if len(n.sums) == 0 || len(n.sums) > chunksize.Node.Max || (height == 0) != (len(n.items) > 0) {
					t.Fatalf("seed %d: a node of height %d has %d items and %d nodes", seed, height, len(n.items), len(n.nodes))
				}
			})
			if rng.Intn(40) == 0 {
				models = append(models, m.clone())
			}
		}
		for _, m := range models {
			m.check(t)
		}
	}
}

func TestDeletionsGiveNodesBack(t *testing.T) {
	rng := rand.New(rand.NewSource(1))
	m := model{tree: New[int]()}
	m.replace(0, 0, randomRun(rng, 20_000))
	for len(m.plain.Items) > 100 {
		i := rng.Intn(len(m.plain.Items) - 10)
		m.replace(i, i+10, Run[int]{})
	}
	m.check(t)
	nodes := 0
	walk(m.tree, func(*node[int], int) { nodes++ })
	if most := 2*100/chunksize.Node.Min + pageHeight; nodes > most {
		t.Errorf("100 items are left in %d nodes, want at most %d", nodes, most)
	}
}

func TestAnEditAfterCloneCopiesOnePath(t *testing.T) {
	rng := rand.New(rand.NewSource(1))
	m := model{tree: New[int]()}
	m.replace(0, 0, randomRun(rng, 50_000))
	shared := map[*node[int]]bool{}
	walk(m.tree.Clone(), func(n *node[int], _ int) { shared[n] = true })
	m.replace(40_000, 40_001, randomRun(rng, 1))
	copied := 0
	walk(m.tree, func(n *node[int], _ int) {
		if !shared[n] {
			copied++
		}
	})
	if copied != pageHeight {
		t.Errorf("the edit copied %d nodes, want %d", copied, pageHeight)
	}
}

// The B-trees have no locks, so this is what shows, under -race, that their
// copies share nothing that an edit writes.
func TestClonesAreReadDuringEdits(t *testing.T) {
	t.Cleanup(chunksize.Shrink())
	rng := rand.New(rand.NewSource(1))
	m := model{tree: New[int]()}
	m.replace(0, 0, randomRun(rng, 2000))
	if height := m.tree.back.pages.Height(); height < 2 {
		t.Fatalf("the B-tree has height %d: too low to share a node below its root", height)
	}
	results := make(chan bool)
	const readers = 30
	for range readers {
		snapshot := m.clone()
		go func() {
			same, offset := true, 0
			for i, item := range snapshot.plain.Items {
				same = same && snapshot.tree.Seek(Bytes, offset).Item == item
				offset += int(snapshot.plain.Sums[i][Bytes])
			}
			results <- same
		}()
		for range 5 {
			i := rng.Intn(len(m.plain.Items) - 20)
			m.replace(i, i+20, randomRun(rng, 20))
		}
	}
	for range readers {
		if !<-results {
			t.Error("a clone changed")
		}
	}
}
