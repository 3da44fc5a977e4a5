// Command conformance compares the built-in grammars with each language's own tokenizer, on real
// code. The run script builds and starts it.
package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"slices"

	"github.com/lexls/lexls/conformance/languages"
)

// The sizes of a corpus. The full one is large enough for 99.9% to mean something, and small
// enough to run again after each change to a grammar.
const (
	fullCorpus  = 6 << 20
	quickCorpus = 400 << 10
)

type options struct {
	quick     bool
	megabytes float64
	files     []string
	grammars  []string

	examples int
	match    string
	labels   bool

	typing   bool
	page     string
	projects []string
}

func main() {
	o, chosen, err := parseArguments(os.Args[1:])
	if err != nil {
		fmt.Fprintln(os.Stderr, "conformance:", err)
		os.Exit(2)
	}
	if err := run(os.Stdout, o, chosen); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

func parseArguments(arguments []string) (*options, []*languages.Language, error) {
	o := &options{}
	flags := flag.NewFlagSet("conformance", flag.ExitOnError)
	flags.Usage = func() {
		fmt.Fprintln(flags.Output(), "Usage: conformance/run [flags] [LANGUAGE...]\n\nPrints the table of agreement, unless a flag asks for another report.")
		flags.PrintDefaults()
	}
	appendTo := func(list *[]string) func(string) error {
		return func(value string) error { *list = append(*list, value); return nil }
	}
	flags.BoolVar(&o.quick, "quick", false, "take a small slice of each corpus")
	flags.Float64Var(&o.megabytes, "size", 0, "take this many `megabytes` of each corpus")
	flags.Func("file", "take this file or folder (`path`) in place of the corpus; repeatable", appendTo(&o.files))
	flags.Func("grammar", "take this grammar `file` in place of the built-in one of its name; repeatable", appendTo(&o.grammars))
	diff := flags.Bool("diff", false, "show the differences and invalid tokens, grouped by kind, and the rejected files")
	flags.IntVar(&o.examples, "examples", 0, "as -diff, with `n` examples of each kind")
	flags.StringVar(&o.match, "match", "", "as -diff, for the kinds that contain this `text`")
	flags.BoolVar(&o.labels, "labels", false, "report the oracle's spans and what each accepts; needs no grammar")
	flags.BoolVar(&o.typing, "typing", false, "report the bytes rescanned while typing")
	flags.StringVar(&o.page, "page", "", "write an HTML `file` with a sample of each language beside chroma's rendering")

	flags.Func("survey", "report how many files in this `folder` get a language, or an invalid token; repeatable", appendTo(&o.projects))

	var chosen []*languages.Language
	for flags.Parse(arguments); flags.NArg() > 0; flags.Parse(flags.Args()[1:]) {
		language, err := languages.Find(flags.Arg(0))
		if err != nil {
			return nil, nil, err
		}
		chosen = append(chosen, language)
	}
	switch {
	case o.megabytes < 0 || o.examples < 0:
		return nil, nil, errors.New("-size and -examples cannot be negative")
	case len(o.files) > 0 && len(chosen) != 1:
		return nil, nil, errors.New("-file needs exactly one language")
	case len(chosen) == 0:
		chosen = slices.DeleteFunc(slices.Clone(languages.All), func(l *languages.Language) bool { return o.quick && l.Slow })
	}
	if o.examples == 0 && (*diff || o.match != "") {
		o.examples = defaultExamples
	}
	return o, chosen, nil
}

// run prints the reports that were asked for. One language's failure does not stop the others.
func run(out io.Writer, o *options, chosen []*languages.Language) error {
	if len(o.projects) > 0 {
		return reportSurvey(out, o)
	}
	var subjects []*subject
	for _, language := range chosen {
		subjects = append(subjects, newSubject(language, o))
	}
	var errs []error
	report := func(wanted bool, print func(io.Writer, *options, []*subject) error) {
		if wanted {
			errs = append(errs, print(out, o, subjects))
		}
	}
	report(o.examples > 0 || !(o.labels || o.typing || o.page != ""), reportAgreement)
	report(o.labels, reportLabels)
	report(o.typing, reportTyping)
	report(o.page != "", writePage)
	return errors.Join(errs...)
}
