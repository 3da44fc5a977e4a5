package grammar

import (
	"maps"
	"slices"

	"github.com/lexls/lexls/internal/compile/syntax"
)

const (
	// MaxExtends bounds a chain of grammars that extend one another. Using a library does not lengthen it.
	MaxExtends = 8
	// MaxFiles bounds all that one grammar extends and uses.
	MaxFiles = 16
)

// NoHost is the name on a host line for plain text.
const NoHost = "none"

const extending = "extending"

// A fileReader finds the files of a grammar.
type fileReader struct {
	*loader
	chain  []string                // from the grammar's own file to the one being read
	mainAs map[*syntax.File]string // the mode that each one's main becomes
	read   map[string]*syntax.File
}

// readFiles lists each file before all those that it builds on.
func (l *loader) readFiles(file string, source []byte) {
	r := fileReader{loader: l, mainAs: map[*syntax.File]string{}, read: map[string]*syntax.File{}}
	r.visit(file, source, syntax.MainMode)
	slices.Reverse(l.Files)
	for _, f := range l.Files {
		if name := r.mainAs[f]; name != syntax.MainMode {
			renameMain(f, name)
		} else if l.host.Text == "" {
			l.host = f.Host
		}
	}
}

func (r *fileReader) visit(file string, source []byte, mainAs string) {
	f, diagnostics := syntax.Parse(file, source)
	for _, d := range diagnostics {
		r.log.Add(d)
	}
	r.read[file], r.mainAs[f] = f, mainAs
	maps.Copy(r.Doubtful, f.Skipped)
	r.Garbled = r.Garbled || f.Garbled
	r.partial = r.partial || f.Skipped["extends"] || f.Skipped["use"] || f.Garbled && len(f.Skipped) == 0 && f.Modes[0].Broken

	r.chain = append(r.chain, file)
	if f.Extends.Text != "" {
		r.follow(f.Extends, extending, mainAs)
	}
	for _, name := range slices.Backward(f.Uses) {
		r.follow(name, "using", name.Text)
	}
	r.chain, r.Files = r.chain[:len(r.chain)-1], append(r.Files, f)
}

func (r *fileReader) follow(name syntax.Word, doing, mainAs string) {
	switch file, source, found := r.resolve(name.Text, r.chain[len(r.chain)-1]); {
	case !found && doing != extending:
		r.log.Errorf(name.Span, "unknown library `%s`", name.Text).Remedy = "name a language, a library in a grammar folder, or a built-in one, such as lexls-common"
	case !found:
		r.unknownLanguage(name)
	case slices.Contains(r.chain, file):
		r.log.Errorf(name.Span, "%s `%s` leads back to this grammar", doing, name.Text).Remedy = "remove one `extends` or `use` of the cycle"
	case r.read[file] != nil:
		return
	case doing == extending && len(r.chain) > MaxExtends:
		r.log.Errorf(name.Span, "grammars extend one another deeper than the limit of %d", MaxExtends).Remedy = "merge some of them"
	case len(r.read) > MaxFiles:
		r.log.Errorf(name.Span, "the grammar builds on more than the limit of %d others", MaxFiles).Remedy = "merge some of them"
	default:
		r.visit(file, source, mainAs)
		return
	}
	r.partial = true
}

// renameMain joins the main blocks of a file into one of another name, or drops them if they have no rules.
func renameMain(f *syntax.File, name string) {
	main := f.Modes[0]
	f.Modes = slices.DeleteFunc(f.Modes, func(block *syntax.Mode) bool {
		if block != main && block.Name.Text == syntax.MainMode {
			main.Entries, main.Drops, main.Prunes = append(main.Entries, block.Entries...), append(main.Drops, block.Drops...), append(main.Prunes, block.Prunes...)
			if main.Else == nil {
				main.Else = block.Else
			}
		}
		return block.Name.Text == syntax.MainMode
	})
	if main.Name.Text = name; len(main.Entries) > 0 || main.Else != nil {
		f.Modes = slices.Insert(f.Modes, 0, main)
	}
}

func (l *loader) unknownLanguage(name syntax.Word) {
	l.log.Errorf(name.Span, "unknown language `%s`", name.Text).Remedy = "`lexls languages` lists the known ones"
}
