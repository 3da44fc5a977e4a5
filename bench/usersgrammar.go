package main

import (
	"os"
	"path/filepath"
	"regexp"

	"github.com/lexls/lexls/bench/internal/fresh"
)

const copyPrefix = "my-"

var (
	namingLine  = regexp.MustCompile(`(?m)^(language|extends) +`)
	extendsLine = regexp.MustCompile(`(?m)^extends +(\S+)`)
)

// asUsersGrammar copies a part's grammar, and those that it extends, into dir under other names. The
// copy can then use nothing that was prepared for a built-in grammar, but in the languages that it embeds.
func asUsersGrammar(p fresh.Part, checkout, dir string) (fresh.Part, error) {
	copied := fresh.Part{Language: copyPrefix + p.Language, Files: p.Files}
	for name := p.Language; ; {
		source, err := os.ReadFile(filepath.Join(checkout, "grammars", name+".lexls"))
		if err != nil {
			return copied, err
		}
		path := filepath.Join(dir, copyPrefix+name+".lexls")
		if err := os.WriteFile(path, namingLine.ReplaceAll(source, []byte("$1 "+copyPrefix)), 0o644); err != nil {
			return copied, err
		}
		copied.Grammars = append(copied.Grammars, path)
		base := extendsLine.FindSubmatch(source)
		if base == nil {
			return copied, nil
		}
		name = string(base[1])
	}
}
