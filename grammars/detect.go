package grammars

import (
	"bytes"
	"path"
	"slices"
	"strings"
)

// Detect returns the grammar for a file, or nil. It takes an editor's language
// id, the file's path and the start of its text; any of them may be empty.
//
// Each origin in turn is tried by id and then by file name, so a project's
// grammar that claims the name comes before a built-in one that has the id.
// The #! line comes last. Case does not matter. A template language gets the
// host that [Grammar.ForFile] finds, or else the one that the id names.
func (c *Catalog) Detect(languageID, path string, text []byte) *Grammar {
	g := c.detect(languageID, path, text)
	if g == nil {
		return nil
	}
	if hosted := g.ForFile(path); hosted != g || c.language(languageID) != g {
		return hosted
	}
	return c.hostedByAlias(g, languageID)
}

func (c *Catalog) detect(languageID, path string, text []byte) *Grammar {
	if g := c.lookupPair(languageID); g != nil && c.language(languageID) == nil {
		return g
	}
	for rest := c.languages; len(rest) > 0; {
		n := 1
		for n < len(rest) && rest[n].Origin == rest[0].Origin {
			n++
		}
		if g := firstNamed(rest[:n], languageID); g != nil {
			return g.visible
		}
		if g := bestForPath(rest[:n], path); g != nil {
			return g.visible
		}
		rest = rest[n:]
	}
	return c.forInterpreter(interpreter(text))
}

// bestForPath tries every pattern, which for one file is quicker than making a [patternIndex].
func bestForPath(grammars []*Grammar, file string) *Grammar {
	name := baseName(file)
	if name == "" {
		return nil
	}
	var best *Grammar
	bestScore := -1
	for _, g := range grammars {
		for _, pattern := range g.file.header.Files {
			score := exactness(g, pattern)
			if matched, _ := path.Match(strings.ToLower(pattern), name); matched && score > bestScore {
				best, bestScore = g, score
			}
		}
	}
	return best
}

func (c *Catalog) forInterpreter(program string) *Grammar {
	if program == "" {
		return nil
	}
	for _, name := range []string{program, strings.TrimRight(program, "0123456789.-")} {
		for _, g := range c.languages {
			if slices.ContainsFunc(g.file.header.Interpreters, func(s string) bool { return strings.EqualFold(s, name) }) {
				return g.visible
			}
		}
	}
	return nil
}

// maxShebang is as much of a #! line as any kernel reads.
const maxShebang = 512

// interpreter returns the program that text's #! line runs, or "".
func interpreter(text []byte) string {
	text = bytes.TrimPrefix(text[:min(len(text), maxShebang)], []byte("\ufeff"))
	line, ok := bytes.CutPrefix(text, []byte("#!"))
	if !ok {
		return ""
	}
	if end := bytes.IndexAny(line, "\r\n"); end >= 0 {
		line = line[:end]
	}
	words := strings.Fields(string(line))
	for i := 0; i < len(words); i++ {
		word := words[i]
		program := strings.TrimSuffix(word[strings.LastIndexAny(word, `/\`)+1:], ".exe")
		switch {
		case word == "-u" || word == "-C" || word == "-P":
			i++ // an option of env that takes a value
		case program == "env" || word[0] == '-' || strings.Contains(word, "="):
		default:
			return program
		}
	}
	return ""
}
