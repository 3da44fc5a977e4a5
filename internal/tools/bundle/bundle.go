// Package bundle makes what a language's users install: an extension for VS Code
// and a plugin for Neovim. Both hold only data, which lexls's own plugins find.
package bundle

import (
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/lexls/lexls/grammars"
	"github.com/lexls/lexls/internal/compile/grammar"
	"github.com/lexls/lexls/internal/compile/syntax"
)

// GrammarFolder is where both editors' plugins look for a package's grammars.
const GrammarFolder = "lexls-grammars"

// Readme is the page that tells how to install a package.
const Readme = "README.md"

// A File is one file of a package. Its Path has slashes.
type File struct {
	Path string
	Data []byte
}

// A Package is a language that is ready to be written.
type Package struct {
	Language           *grammars.Grammar
	Grammars           []File // with their paths on disk, the language's own first
	Publisher, Version string
	Licence            []byte // nil for none
}

var (
	identifier = regexp.MustCompile(`^[A-Za-z0-9][A-Za-z0-9-]*$`)
	version    = regexp.MustCompile(`^(0|[1-9][0-9]{0,8})(\.(0|[1-9][0-9]{0,8})){2}$`)
)

// ValidateRelease reports a publisher or version that VS Code would refuse.
func ValidateRelease(publisher, number string) error {
	if !identifier.MatchString(publisher) {
		return fmt.Errorf("%q cannot name a publisher: use ASCII letters, digits and -", publisher)
	}
	if !version.MatchString(number) {
		return fmt.Errorf("%q is no version: write three numbers, as in 1.0.2", number)
	}
	return nil
}

// Name is what the package is called in both editors. It keeps to the characters that VS Code allows.
func (p *Package) Name() string {
	name := "lexls-"
	for _, r := range strings.ToLower(p.Language.Name) {
		switch {
		case r == '_' || r == '-':
			name += "-"
		case identifier.MatchString(string(r)):
			name += string(r)
		default:
			name += fmt.Sprintf("u%x", r)
		}
	}
	return name
}

// Gather returns a language's grammar, and all but the built-in ones that it extends, uses or embeds by name, at any depth.
func Gather(catalog *grammars.Catalog, language string) ([]File, error) {
	var files []File
	taken := map[string]string{} // paths, by the names that must differ within one folder
	for names := []string{language}; len(names) > 0; names = names[1:] {
		path, source, ok := catalog.Resolve(names[0], "")
		if !ok || taken["loaded "+path] != "" {
			continue
		}
		taken["loaded "+path] = path
		g, _ := grammar.Load(path, source, catalog.Resolve)
		names = append(names, guests(g)...)
		for _, f := range g.Files {
			path := f.Source.File
			if isGenerated(path) || slices.ContainsFunc(files, func(other File) bool { return other.Path == path }) {
				continue
			}
			for _, key := range []string{"file " + fileName(path), "language " + languageOf(f)} {
				key = strings.ToLower(key)
				if other := taken[key]; other != "" && filepath.Dir(other) != filepath.Dir(path) {
					return nil, fmt.Errorf("%s and %s have one name, and a package has one folder: rename one of them", other, path)
				}
				taken[key] = path
			}
			files = append(files, File{path, f.Source.Text})
		}
	}
	return files, nil
}

// isGenerated knows the labels of built-in grammars, and of a template's pairs.
func isGenerated(path string) bool { return strings.HasPrefix(path, "<") }

func stem(path string) string { return strings.TrimSuffix(filepath.Base(path), filepath.Ext(path)) }

// fileName gives a grammar a name under which a search of its folder finds it.
func fileName(path string) string { return strings.TrimLeft(stem(path), ".") + ".lexls" }

func languageOf(f *syntax.File) string {
	if f.Language.Text != "" {
		return f.Language.Text
	}
	return stem(f.Source.File)
}

func guests(g *grammar.Grammar) (names []string) {
	var actions []grammar.Action
	for _, rule := range g.Rules {
		actions = append(actions, rule.Actions...)
	}
	for _, mode := range g.Modes {
		if mode.Else != nil {
			actions = append(actions, *mode.Else)
		}
	}
	for _, action := range actions {
		if action.Verb == syntax.Embed && action.Language != "" && !(action.IsHost && action.Language == grammar.NoHost) {
			names = append(names, action.Language)
		}
	}
	return names
}

// contents returns the files that both packages have.
func (p *Package) contents(install string) []File {
	files := []File{{Readme, fmt.Appendf(nil, "# %s\n\nHighlighting and editing support for %[1]s.\n\n%s\n", p.Language.Name, install)}}
	if p.Licence != nil {
		files = append(files, File{"LICENSE.txt", p.Licence})
	}
	for _, g := range p.Grammars {
		files = append(files, File{GrammarFolder + "/" + fileName(g.Path), g.Data})
	}
	return files
}

// Neovim returns the files of the plugin's folder.
func (p *Package) Neovim() []File {
	return p.contents("It needs the lexls plugin for Neovim. Add this folder with your plugin manager, or copy it into\n" +
		"`~/.local/share/nvim/site/pack/lexls/start/`.")
}
