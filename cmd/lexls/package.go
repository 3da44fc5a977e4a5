package main

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"

	"github.com/spf13/pflag"

	"github.com/lexls/lexls/grammars"
	"github.com/lexls/lexls/internal/compile/syntax"
	"github.com/lexls/lexls/internal/tools/assertion"
	"github.com/lexls/lexls/internal/tools/bundle"
	"github.com/lexls/lexls/internal/tools/check"
	"github.com/lexls/lexls/internal/tools/starter"
)

func init() {
	register(&command{
		name:     "package",
		operands: "NAME",
		summary:  "Write a language's packages for VS Code and Neovim",
		details: `
Writes a .vsix and a Neovim plugin folder that hold the grammar of the language
NAME, and those of yours that it extends, uses or embeds. Both are data only, and
need the lexls extension or plugin. NAME may also be a .lexls file.

Nothing is written unless the grammars have no errors, and their samples in the
testdata folder beside the grammar pass.

  lexls package calc --out dist --publisher acme --version 1.2.0`,
		setup: setupPackage,
	})
}

func setupPackage(flags *pflag.FlagSet) action {
	out := flags.StringP("out", "o", ".", "write into the folder `DIR`")
	publisher := flags.String("publisher", "local", "your `ID` as a publisher of VS Code extensions")
	version := flags.String("version", "0.1.0", "the package's `VERSION`")
	licence := flags.String("license", "", "include the licence in `FILE`")
	explicit := grammarFlag(flags, "also use the grammar in `FILE`; repeatable")
	encodingFlag(flags)
	return func(env *environment, operands []string) error {
		if err := bundle.ValidateRelease(*publisher, *version); err != nil {
			return usageError{err}
		}
		name, near := operands[0], "."
		if filepath.Ext(name) == ".lexls" {
			*explicit, near = slices.Insert(*explicit, 0, name), name
		}
		catalog, err := discover(env, *explicit, near)
		if err != nil {
			return err
		}
		p := &bundle.Package{Publisher: *publisher, Version: *version}
		if p.Language, err = packageable(catalog, name); err != nil {
			return err
		}
		if p.Grammars, err = bundle.Gather(catalog, p.Language.Name); err != nil {
			return err
		}
		if *licence != "" {
			if p.Licence, err = os.ReadFile(*licence); err != nil {
				return err
			}
		}
		if err := vetPackage(env, catalog, p); err != nil {
			return err
		}
		return writePackage(env, p, *out)
	}
}

// packageable takes a language's name, or the file that the catalog has first.
func packageable(catalog *grammars.Catalog, name string) (*grammars.Grammar, error) {
	if filepath.Ext(name) == ".lexls" {
		if g := catalog.Grammars()[0]; g.Path == name {
			return g, nil
		}
		return nil, fmt.Errorf("%s is no language of its own: package one that uses it", name)
	}
	g, err := lookup(catalog, name)
	switch {
	case err != nil:
		return nil, err
	case g.Origin == grammars.BuiltIn:
		return nil, fmt.Errorf("%s is built in, so everyone with lexls has it already", g.Name)
	case !slices.Contains(catalog.Grammars(), g):
		return nil, fmt.Errorf("%s is a pair: package the template language alone", g.Name)
	}
	return g, nil
}

func vetPackage(env *environment, catalog *grammars.Catalog, p *bundle.Package) error {
	for _, g := range p.Grammars {
		if report := check.Grammar(g.Path, g.Data, catalog.Resolve); report.HasErrors() {
			fmt.Fprint(env.stdout, report.Text())
			return fmt.Errorf("%s has errors, so nothing was written", shortPath(g.Path))
		}
	}
	if g := p.Language; len(g.Files)+len(g.Interpreters)+len(syntax.ParseHeader(p.Grammars[0].Data).Signs) == 0 {
		return fmt.Errorf(`%s claims no files, so nothing was written: add a line such as files "*.%s"`, shortPath(g.Path), g.Name)
	}
	samples, err := packagedSamples(env, catalog, p)
	if err != nil {
		return err
	}
	failed := 0
	for _, sample := range samples {
		project, _ := filepath.Abs(projectDir(sample.path))
		in := &selector{language: &sample.language, catalogs: map[string]*grammars.Catalog{project: catalog}}
		if !testSample(env, in, sample.path) {
			failed++
		}
	}
	if failed > 0 {
		return fmt.Errorf("%d of %d samples failed, so nothing was written", failed, len(samples))
	}
	if len(samples) == 0 {
		env.warn("no sample in a testdata folder beside the grammar tests it")
	}
	return nil
}

type packagedSample struct{ path, language string }

// packagedSamples leaves out those of the author's other languages.
func packagedSamples(env *environment, catalog *grammars.Catalog, p *bundle.Package) (samples []packagedSample, err error) {
	folder := shortPath(filepath.Join(filepath.Dir(p.Language.Path), starter.SampleFolder))
	if entries, err := os.ReadDir(folder); errors.Is(err, fs.ErrNotExist) || err == nil && len(entries) == 0 {
		return nil, nil
	}
	paths, err := assertion.Files([]string{folder})
	if err != nil {
		return nil, err
	}
	for _, path := range paths {
		sample, err := readSample(env, path)
		if err != nil {
			return nil, inFile(path, err)
		}
		g := catalog.Detect("", path, sample.Text)
		if sample.Language != "" {
			g = catalog.Lookup(sample.Language)
		} else if g == nil {
			g = catalog.Lookup(filepath.Base(filepath.Dir(path)))
		}
		if g != nil && slices.ContainsFunc(p.Grammars, func(f bundle.File) bool { return f.Path == g.Path }) {
			samples = append(samples, packagedSample{path, g.Name})
		}
	}
	return samples, nil
}

func writePackage(env *environment, p *bundle.Package, out string) error {
	archive, err := p.VSIX()
	if err != nil {
		return err
	}
	vsix, plugin := p.Name()+"-"+p.Version+".vsix", p.Name()+".nvim"
	files := []bundle.File{{Path: vsix, Data: archive}}
	for _, f := range p.Neovim() {
		// The plugin's folder may be a repository, whose author has written a better README.
		if _, err := os.Lstat(filepath.Join(out, plugin, f.Path)); err != nil || f.Path != bundle.Readme {
			files = append(files, bundle.File{Path: filepath.Join(plugin, f.Path), Data: f.Data})
		}
	}
	err = removeEarlierGrammars(filepath.Join(out, plugin, bundle.GrammarFolder), p)
	for _, f := range files {
		if path := filepath.Join(out, f.Path); err == nil {
			if err = os.MkdirAll(filepath.Dir(path), 0o777); err == nil {
				err = os.WriteFile(path, f.Data, 0o666)
			}
		}
	}
	if err == nil {
		fmt.Fprintf(env.stdout, installSteps, shellWord(filepath.Join(out, vsix)), shellWord(filepath.Join(out, plugin)))
	}
	return err
}

// removeEarlierGrammars spares a folder that the grammars come from: its files are originals, not copies.
func removeEarlierGrammars(folder string, p *bundle.Package) (err error) {
	target, _ := os.Stat(folder)
	for _, g := range p.Grammars {
		path, _ := filepath.EvalSymlinks(g.Path)
		if source, _ := os.Stat(filepath.Dir(path)); os.SameFile(source, target) {
			return nil
		}
	}
	earlier, _ := os.ReadDir(folder)
	for _, entry := range earlier {
		if filepath.Ext(entry.Name()) == ".lexls" {
			err = errors.Join(err, os.Remove(filepath.Join(folder, entry.Name())))
		}
	}
	return err
}

const installSteps = `Wrote %[1]s
Wrote %[2]s

Your users install lexls in their editor, and then:
  VS Code: code --install-extension %[1]s
  Neovim:  add %[2]s as a plugin, or copy it into
           ~/.local/share/nvim/site/pack/lexls/start/
`
