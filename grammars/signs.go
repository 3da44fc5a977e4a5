package grammars

import (
	"slices"
	"strings"
	"sync"

	"github.com/lexls/lexls/internal/hint"
)

const (
	// anyName is the pattern of a sign for the files that nothing else tells of.
	anyName = "*"
	// maxSigns bounds the regexes that one origin may have tried on a file.
	maxSigns = 32
)

// A sign is a grammar's claim to those files of some name whose text starts in a certain way.
type sign struct {
	grammar *Grammar
	search  func() *hint.Search // gives nil if the line has a mistake, which compiling the grammar reports
}

func (index *patternIndex) addSigns(g *Grammar) {
	for _, line := range g.file.header.Signs {
		s := &sign{g, sync.OnceValue(func() *hint.Search {
			if tree := line.Parse(); tree != nil {
				return hint.NewSearch(line.Regex, tree)
			}
			return nil
		})}
		for _, pattern := range line.Files {
			pattern = strings.ToLower(pattern)
			if index.signs[pattern] == nil && !isPlain(pattern) && pattern != anyName {
				index.oddSigns = append(index.oddSigns, pattern)
			}
			index.signs[pattern] = append(index.signs[pattern], s)
		}
	}
}

// signsFor returns a new list of the signs for a name.
func (index *patternIndex) signsFor(name string) (signs []*sign) {
	for pattern := range plainPatterns(name) {
		signs = append(signs, index.signs[pattern]...)
	}
	for _, pattern := range index.oddSigns {
		if matches(pattern, name) {
			signs = append(signs, index.signs[pattern]...)
		}
	}
	return signs
}

// bySigns returns the grammar whose sign a text has, or nil. An earlier origin
// wins, then a grammar that extends the other, and then the earlier match.
func (c *Catalog) bySigns(signs []*sign, text []byte) *Grammar {
	if len(signs) == 0 || len(text) == 0 {
		return nil
	}
	sample := hint.NewSample(text)
	for _, origin := range origins {
		var found []match
		tried := 0
		for _, s := range signs {
			if s.grammar.Origin != origin || tried == maxSigns {
				continue
			}
			if tried++; s.search() == nil {
				continue
			}
			if start := s.search().Index(sample); start >= 0 {
				found = append(found, match{s.grammar, start})
			}
		}
		if len(found) > 0 {
			return strongestMatch(found).visible
		}
	}
	return nil
}

type match struct {
	grammar *Grammar
	start   int
}

func strongestMatch(found []match) *Grammar {
	best := slices.MinFunc(found, func(a, b match) int { return a.start - b.start }).grammar
	for _, m := range found {
		if strings.EqualFold(m.grammar.file.header.Extends, best.Name) {
			return m.grammar
		}
	}
	return best
}

func hasSign(signs []*sign, g *Grammar) bool {
	return slices.ContainsFunc(signs, func(s *sign) bool { return s.grammar.visible == g })
}
