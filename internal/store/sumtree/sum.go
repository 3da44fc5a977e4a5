package sumtree

// A Sum measures an item, or a run of items, in several dimensions. The ones
// between Bytes and Reach are counts whose meaning is up to the user.
type Sum [Reach + 1]int32

// A Dimension is an index into a Sum.
type Dimension int

const (
	// Bytes is the length of the run. No item is empty.
	Bytes Dimension = 0
	// Reach is the furthest that any item of the run reaches, in bytes from
	// the run's start. It is a maximum where the others are totals.
	Reach Dimension = 5
)

// Add extends s by the run that follows it.
func (s *Sum) Add(next *Sum) {
	s[Reach] = max(s[Reach], s[Bytes]+next[Reach])
	s[0] += next[0]
	s[1] += next[1]
	s[2] += next[2]
	s[3] += next[3]
	s[4] += next[4]
}

// through returns what s[d] would be after s.Add(next).
func (s *Sum) through(next *Sum, d Dimension) int {
	if d == Reach {
		return int(max(s[Reach], s[Bytes]+next[Reach]))
	}
	return int(s[d] + next[d])
}

// without returns the counts of s less those of its end part. A maximum cannot
// be taken back, so the result has no Reach.
func (s Sum) without(end *Sum) Sum {
	for d := range Reach {
		s[d] -= end[d]
	}
	s[Reach] = 0
	return s
}

func total(sums []Sum) (s Sum) {
	for i := range sums {
		s.Add(&sums[i])
	}
	return s
}
