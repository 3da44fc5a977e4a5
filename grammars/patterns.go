package grammars

import (
	"iter"
	"math"
	"path"
	"slices"
	"strings"
)

const (
	// maxFileName is as long as file systems let a name be.
	maxFileName = 255
	// maxOddPatterns bounds the patterns that an embedding tries one by one. It may ask at every fence.
	maxOddPatterns = 64
	everyPattern   = math.MaxInt
)

// A patternIndex finds the grammars that claim a file name, in a time that does not depend on their number.
type patternIndex struct {
	plain map[string]claim // by pattern, for those like "makefile", "*.d.ts" and "dockerfile.*"
	odd   []claim

	signs    map[string][]*sign // by pattern
	oddSigns []string           // those of its keys that are not plain
}

// A claim is one of a grammar's file patterns.
type claim struct {
	grammar *Grammar
	pattern string // in lower case
	order   int    // among all claims
}

func newPatternIndex(languages []*Grammar) *patternIndex {
	count := 0
	for _, g := range languages {
		count += len(g.file.header.Files)
	}
	index, order := &patternIndex{plain: make(map[string]claim, count), signs: map[string][]*sign{}}, 0
	for _, g := range languages {
		for _, pattern := range g.file.header.Files {
			order++
			c := claim{g, strings.ToLower(pattern), order}
			if !isPlain(c.pattern) {
				index.odd = append(index.odd, c)
			} else if _, taken := index.plain[c.pattern]; !taken {
				index.plain[c.pattern] = c
			}
		}
		index.addSigns(g)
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

// plainPatterns lists those that match a name.
func plainPatterns(name string) iter.Seq[string] {
	return func(yield func(string) bool) {
		if name == "" || !yield(name) {
			return
		}
		for i := max(0, len(name)-maxFileName); i < len(name); i++ {
			if name[i] == '.' && !(yield("*"+name[i:]) && yield(name[:i]+".*")) {
				return
			}
		}
	}
}

func matches(pattern, name string) bool {
	matched, _ := path.Match(pattern, name)
	return matched && name != ""
}

// claimant returns the grammar that an embedding gets for a file name in lower case, or nil.
func (index *patternIndex) claimant(name string) *Grammar {
	if len(name) > maxFileName {
		return nil
	}
	if g := index.strongest(name, maxOddPatterns); g != nil {
		return g.visible
	}
	return nil
}

// strongest returns the grammar with the best claim to a name, even a hidden one, or nil.
func (index *patternIndex) strongest(name string, oddPatterns int) *Grammar {
	var best claim
	for pattern := range plainPatterns(name) {
		best = best.or(index.plain[pattern])
	}
	for _, c := range index.odd[:min(len(index.odd), oddPatterns)] {
		if len(c.pattern) <= maxFileName && matches(c.pattern, name) {
			best = best.or(c)
		}
	}
	return best.grammar
}

// idleEndings say that a file is a copy or a model of another, and nothing of its language.
var idleEndings = []string{
	"~", ".bak", ".backup", ".old", ".orig", ".new", ".save", ".disabled",
	".example", ".sample", ".dist", ".default", ".defaults", ".template", ".in", ".stub", ".local",
	".dpkg-dist", ".dpkg-new", ".dpkg-old", ".ucf-dist", ".rpmnew", ".rpmsave", ".pacnew", ".pacsave",
}

// stem returns a name less as many idle endings as it takes for some grammar to know it.
func (index *patternIndex) stem(name string) string {
	for stem := name; len(stem) <= maxFileName; {
		ending := slices.IndexFunc(idleEndings, func(ending string) bool { return strings.HasSuffix(stem, ending) })
		if ending < 0 || index.strongest(stem, everyPattern) != nil || len(index.signsFor(stem)) > 0 {
			return stem
		}
		stem = strings.TrimSuffix(stem, idleEndings[ending])
	}
	return name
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
