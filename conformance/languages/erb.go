package languages

import (
	"bytes"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strconv"

	"github.com/lexls/lexls/corpus"
)

const erbFiles = `\.(erb|rb\.tt|yml\.tt)$`

// The differences are in here-documents that are tagged rb, whose text has the colours of Ruby.
var erb = &Language{
	Name:   "erb",
	Oracle: withCode(erbScanner, ripper),
	Slow:   true,
	Sources: []corpus.Source{
		corpus.Debian("redmine", erbFiles),
		corpus.Debian("ruby-railties", erbFiles),
		corpus.Debian("ruby-actionpack", erbFiles),
		corpus.Debian("puppet-module-puppetlabs-apache", erbFiles),
		corpus.Debian("yard", erbFiles),
	},
	Tolerance:  1,
	Host:       hostOrHTML("erb"),
	CodeBefore: "close",
	Rules:      withTemplateRules(rubyRules),
	Contextual: rubyContextual,
	Builtin:    rubyBuiltin,
	Invalid:    `<% "open %>`,
	Brackets:   "([{",
	Openers:    []string{"<%", "<%="},
}

var ejs = &Language{
	Name:   "ejs",
	Oracle: withCode(nodeOracle("ejs.cjs", inUTF16, []string{"ejs@7.0.2"}), javascript.Oracle),
	Slow:   true,
	Sources: []corpus.Source{
		corpus.NPM("generator-jhipster@8.11.0", `\.ejs$`),
		corpus.NPM("hexo-theme-landscape@1.0.0", `\.ejs$`),
		corpus.NPM("hexo-theme-fluid@1.9.8", `\.ejs$`),
	},
	Tolerance:  1,
	Host:       hostOrHTML("ejs"),
	CodeBefore: "close",
	Rules:      withTemplateRules(javascriptRules),
	Contextual: javascriptContextual,
	Builtin:    javascriptBuiltin,
	Invalid:    `<% "open %>`,
	Brackets:   "([{",
	Openers:    []string{"<%", "<%="},
}

// erbScanner runs ERB's scanner without trimming, since that drops text.
var erbScanner = rubyOracle("ERB::Compiler", "erb", labelERB, `
	at, pieces = 0, []
	scanner = ERB::Compiler.new(nil).make_scanner(text.b)
	scanner.scan { |piece|
		pieces << [scanner.stag ? "inside" : "outside", at, at += piece.size]
		scanner.stag = scanner.stag ? piece != "%>" : scanner.stags.drop(1).include?(piece)
	}
	scanner.stag ? "! a tag is open" : pieces.join(" ")`)

// labelERB labels the scanner's pieces. The signs for trimming, and Erubi's second =, go to the marks.
func labelERB(text []byte, pieces []Mark) (marks []Mark, err error) {
	for i := 0; i < len(pieces); i++ {
		start, end := pieces[i].Start, pieces[i].End
		switch opener := string(text[start:end]); opener {
		case "<%%":
			marks = appendMark(marks, start, end, "escape")
		case "<%", "<%=", "<%#":
			for string(text[pieces[i].Start:pieces[i].End]) != "%>" {
				i++
			}
			closer := pieces[i]
			if opener == "<%#" {
				marks = appendMark(marks, start, closer.End, "comment")
				continue
			}
			if signed := string(text[start : end+1]); signed == "<%-" || signed == "<%==" {
				end++
			}
			if closer.Start > end && text[closer.Start-1] == '-' {
				closer.Start--
			}
			marks = append(marks, Mark{start, end, "mark"}, Mark{end, closer.Start, "code"}, Mark{closer.Start, closer.End, "mark"})
		default:
			marks = appendMark(marks, start, end, "host")
		}
	}
	return marks, nil
}

// withCode joins an oracle that finds the code of a template, as marks labelled code, to one for that code.
func withCode(tags, code *Oracle) *Oracle {
	judge := func(files []corpus.File) ([]Verdict, error) {
		verdicts, err := tags.Judge(files)
		if err != nil {
			return nil, err
		}
		dir, err := os.MkdirTemp("", "lexls-code")
		if err != nil {
			return nil, err
		}
		defer os.RemoveAll(dir)
		programs := make([]corpus.File, len(files))
		for i, file := range files {
			programs[i] = corpus.File{Path: filepath.Join(dir, strconv.Itoa(i)), Text: onlyCode(file.Text, verdicts[i].Marks)}
			if err := os.WriteFile(programs[i].Path, programs[i].Text, 0o644); err != nil {
				return nil, err
			}
		}
		ofCode, err := code.Judge(programs)
		for i, inner := range ofCode {
			if inner.Rejected != "" {
				verdicts[i] = inner
			} else if verdicts[i].Rejected == "" {
				verdicts[i] = verdictOf(mergeCode(len(files[i].Text), verdicts[i].Marks, inner.Marks), nil)
			}
		}
		return verdicts, err
	}
	return &Oracle{Name: tags.Name + ", " + code.Name, judge: judge}
}

// onlyCode blanks out all but the code, and ends each tag's statement where its closing mark was.
func onlyCode(text []byte, marks []Mark) []byte {
	program := bytes.Repeat([]byte(" "), len(text))
	for _, mark := range marks {
		if mark.Label == "code" {
			copy(program[mark.Start:], text[mark.Start:mark.End])
			copy(program[mark.End:], "\n;")
		}
	}
	return program
}

// mergeCode puts the marks of the code in place of the ranges that are labelled code. A comment in
// the code may reach over several tags.
func mergeCode(size int, outer, inner []Mark) []Mark {
	merged := newCanvas(size)
	for _, mark := range slices.Concat(joinRuns(outer), inner) {
		if mark.Label != "code" {
			merged.paint(mark.Start, mark.End, mark.Label)
		}
	}
	return merged.marks()
}

func withTemplateRules(ofCode map[string]rule) map[string]rule {
	rules := map[string]rule{"mark": templateRules["mark"], "escape": {Accept: str}}
	maps.Copy(rules, ofCode)
	return rules
}
