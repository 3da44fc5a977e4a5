package grammars

import (
	"path"
	"strings"
)

const (
	// maxFileName is as long as file systems let a name be.
	maxFileName = 255
	// maxOddPatterns bounds the patterns that have to be tried one by one.
	maxOddPatterns = 64
)

// A patternIndex finds the grammar that claims a file name. An embedding may ask
// at every fence, so the time does not depend on the number of grammars.
type patternIndex struct {
	plain map[string]claim // by pattern, for those like "makefile", "*.d.ts" and "dockerfile.*"
	odd   []claim
}

// A claim is one of a grammar's file patterns.
type claim struct {
	grammar *Grammar
	pattern string // in lower case
	order   int    // among all claims
}

func newPatternIndex(languages []*Grammar) *patternIndex {
	index, order := &patternIndex{plain: map[string]claim{}}, 0
	for _, g := range languages {
		for _, pattern := range g.file.header.Files {
			order++
			c := claim{g, strings.ToLower(pattern), order}
			switch _, taken := index.plain[c.pattern]; {
			case taken || len(pattern) > maxFileName:
			case isPlain(c.pattern):
				index.plain[c.pattern] = c
			case len(index.odd) < maxOddPatterns:
				index.odd = append(index.odd, c)
			}
		}
	}
	return index
}

func isPlain(pattern string) bool {
	literal, isEnding := strings.CutPrefix(pattern, "*.")
	if !isEnding {
		literal = strings.TrimSuffix(pattern, ".*")
	}
	return !strings.ContainsAny(literal, `*?[\`)
}

// claimant returns the grammar for a file name in lower case, or nil.
func (index *patternIndex) claimant(name string) *Grammar {
	if name == "" || len(name) > maxFileName {
		return nil
	}
	best := index.plain[name]
	for i := range len(name) {
		if name[i] == '.' {
			best = best.or(index.plain["*"+name[i:]]).or(index.plain[name[:i]+".*"])
		}
	}
	for _, c := range index.odd {
		if matched, _ := path.Match(c.pattern, name); matched {
			best = best.or(c)
		}
	}
	if best.grammar == nil {
		return nil
	}
	return best.grammar.visible
}

// or returns the stronger of two claims, by the rules of [Catalog.Detect].
func (c claim) or(rival claim) claim {
	switch {
	case rival.grammar == nil:
		return c
	case c.grammar == nil:
		return rival
	case rival.order < c.order:
		c, rival = rival, c
	}
	if rival.grammar.Origin == c.grammar.Origin && exactness(rival.grammar, rival.pattern) > exactness(c.grammar, c.pattern) {
		return rival
	}
	return c
}

// exactness counts what a pattern spells out, so that "tsconfig.json" beats "*.json". The built-in
// "Dockerfile.*" and its like yield to any known extension, as in dockerfile.go.
func exactness(g *Grammar, pattern string) int {
	if g.Origin == BuiltIn && strings.HasSuffix(pattern, ".*") && isPlain(pattern) {
		return 0
	}
	return len(pattern) - strings.Count(pattern, "*") - strings.Count(pattern, "?")
}

// baseName returns a path's last part in lower case. Paths come from editors on
// any system, so either slash separates.
func baseName(file string) string {
	return strings.ToLower(file[strings.LastIndexAny(file, `/\`)+1:])
}
