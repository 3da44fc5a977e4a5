package languages

import (
	"fmt"
	"os/exec"
	"path/filepath"

	"github.com/lexls/lexls/corpus"
	"github.com/lexls/lexls/corpus/install"
)

// rustSources is the Rust project's source tree, which holds much TOML and Markdown too.
const rustSources = "rust-web-src"

var rust = &Language{
	Name:    "rust",
	Chroma:  "rust",
	Oracle:  rustOracle(),
	Sources: []corpus.Source{corpus.Debian(rustSources, `^usr/src/[^/]+/(library|compiler)/.*\.rs$`)},
	QuickSources: []corpus.Source{
		corpus.Debian("librust-proc-macro2-dev", `/src/.*\.rs$`),
		corpus.Debian("librust-syn-dev", `/src/.*\.rs$`),
	},
	Rules: map[string]rule{"lifetime": {Accept: name | keyword | plain, Shape: pieces}},
	// The weak keywords, and those that only later editions reserve.
	Contextual: "auto default macro_rules raw safe union gen try _",
	Builtin:    "true false self Self",
	Prefixes:   "$",
	Suffixes:   "!",
	Brackets:   "([{",
	Quotes:     "'",
}

func rustOracle() *Oracle {
	oracle := scriptOracle("proc-macro2", []string{"rust.rs"}, inCodePoints, buildRustOracle)
	oracle.refine = commentsBetween(true)
	return oracle
}

// buildRustOracle calls rustc itself, since cargo would look for a registry.
func buildRustOracle(scripts string) (*exec.Cmd, error) {
	dir, err := install.Folder("conformance/programs/rust-"+filepath.Base(scripts), func(dir string) error {
		if err := install.Command("rustc", "rustc"); err != nil {
			return err
		}
		if err := buildCrate(dir, "librust-unicode-ident-dev", "unicode_ident"); err != nil {
			return err
		}
		if err := buildCrate(dir, "librust-proc-macro2-dev", "proc_macro2", "--cfg=span_locations", "--extern=unicode_ident"); err != nil {
			return err
		}
		_, err := install.Run(dir, "rustc", "--edition=2021", "-L.", "--extern=proc_macro2", filepath.Join(scripts, "rust.rs"))
		return err
	})
	return exec.Command(filepath.Join(dir, "rust")), err
}

func buildCrate(dir, debianPackage, crate string, flags ...string) error {
	root, err := install.Debian(debianPackage)
	if err != nil {
		return err
	}
	found, _ := filepath.Glob(filepath.Join(root, "usr/share/cargo/registry/*/src/lib.rs"))
	if len(found) != 1 {
		return fmt.Errorf("%s holds %d crates, not one", debianPackage, len(found))
	}
	command := []string{"rustc", "--edition=2018", "-Copt-level=1", "--cap-lints=allow", "--crate-type=rlib", "--crate-name=" + crate, "-L.", found[0]}
	_, err = install.Run(dir, append(command, flags...)...)
	return err
}
