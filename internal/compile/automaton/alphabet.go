package automaton

import (
	"cmp"
	"slices"
	"unicode/utf8"

	"github.com/lexls/lexls/internal/compile/pattern"
)

// An Alphabet divides the characters into classes that no pattern tells apart.
// ASCII goes by table and the rest by search. The last class is EndOfInput's.
type Alphabet struct {
	ascii   [utf8.RuneSelf]int32
	firsts  []rune  // where each interval of characters begins
	classes []int32 // of each interval
	members []bits  // for each class, the sets that hold it
	newline []bool  // for each class, whether it ends a line
}

type bits []byte

func (b bits) has(i int32) bool { return b[i>>3]&(1<<(i&7)) != 0 }
func (b bits) flip(i int32)     { b[i>>3] ^= 1 << (i & 7) }

// lineEnds is set 0 of every alphabet, so that a class either ends lines or does not.
var lineEnds = pattern.NewSet('\n', '\n', '\r', '\r')

// newAlphabet sweeps over the characters, keeping track of the sets that it is in.
func newAlphabet(sets []*pattern.Set) *Alphabet {
	type edge struct {
		at  rune
		set int32
	}
	var edges []edge
	for i, set := range sets {
		for pair := range slices.Chunk(set.Ranges, 2) {
			edges = append(edges, edge{pair[0], int32(i)}, edge{pair[1] + 1, int32(i)})
		}
	}
	slices.SortFunc(edges, func(a, b edge) int { return cmp.Compare(a.at, b.at) })

	a := new(Alphabet)
	inside, known := make(bits, len(sets)/8+1), map[string]int32{}
	for at := rune(0); at <= pattern.InvalidByte; at = edges[0].at {
		for ; len(edges) > 0 && edges[0].at == at; edges = edges[1:] {
			inside.flip(edges[0].set)
		}
		class, ok := known[string(inside)]
		if !ok {
			class = a.addClass(slices.Clone(inside))
			known[string(inside)] = class
		}
		a.firsts, a.classes = append(a.firsts, at), append(a.classes, class)
		if len(edges) == 0 {
			break
		}
	}
	a.addClass(make(bits, len(inside)))
	for r := range a.ascii {
		a.ascii[r] = int32(a.search(rune(r)))
	}
	return a
}

func (a *Alphabet) addClass(members bits) int32 {
	a.members, a.newline = append(a.members, members), append(a.newline, members.has(0))
	return int32(len(a.members) - 1)
}

// Size returns the number of classes.
func (a *Alphabet) Size() int { return len(a.members) }

// End returns the class of EndOfInput.
func (a *Alphabet) End() int { return len(a.members) - 1 }

// Class returns the class of a character or EndOfInput.
func (a *Alphabet) Class(r rune) int {
	if uint32(r) < utf8.RuneSelf {
		return int(a.ascii[r])
	}
	return a.search(r)
}

func (a *Alphabet) search(r rune) int {
	if r == EndOfInput {
		return a.End()
	}
	i, found := slices.BinarySearch(a.firsts, r)
	if !found {
		i--
	}
	return int(a.classes[i])
}

// Ranges returns, for each class, ascending pairs of its first and last characters.
func (a *Alphabet) Ranges() [][]rune {
	ranges := make([][]rune, a.Size())
	for i, class := range a.classes {
		last := pattern.InvalidByte
		if i+1 < len(a.firsts) {
			last = a.firsts[i+1] - 1
		}
		ranges[class] = append(ranges[class], a.firsts[i], last)
	}
	return ranges
}
