package languages

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"

	"github.com/lexls/lexls/corpus"
	"github.com/lexls/lexls/corpus/install"
)

const dotenvFiles = `(^|/)\.env(\.[a-z.]+)?$|\.env$`

// Packages seldom hold such files, so the corpus is tiny.
var dotenv = &Language{
	Name:   "dotenv",
	Chroma: "bash",
	Oracle: &Oracle{Name: "python-dotenv", version: dotenvDump, run: runDotenv, refine: labelDotenv},
	Sources: []corpus.Source{
		corpus.Debian("golang-github-joho-godotenv-dev", dotenvFiles),
		corpus.Debian("golang-github-subosito-gotenv-dev", dotenvFiles),
		corpus.NPM("create-redwood-app@8.9.0", dotenvFiles),
		corpus.NPM("create-strapi-app@5.55.0", dotenvFiles),
	},
	Slow: true,
	Rules: map[string]rule{
		// The oracle does not look inside a value for numbers and variables.
		"bare":   {Accept: str | number | name, Shape: pieces},
		"quoted": {Accept: str | name, Shape: pieces},
	},
	Invalid:  "A=\"open\n",
	Brackets: "([{",
}

// dotenvDump answers as a script does. A label is the name of the pattern that the parser read with.
const dotenvDump = `
import sys
from dotenv import parser
names = {id(value): name for name, value in vars(parser).items()}
read = parser.Reader.read_regex
def record(reader, pattern):
    start = reader.position.chars
    groups = read(reader, pattern)
    tokens.append(f"{names[id(pattern)]} {start} {reader.position.chars}")
    return groups
parser.Reader.read_regex = record
for path in sys.stdin.read().splitlines():
    tokens = []
    failed = any(b.error for b in parser.parse_stream(open(path, encoding="utf-8", errors="replace", newline="")))
    print("! a line is no assignment" if failed else " ".join(tokens))
`

func runDotenv(files []corpus.File) ([]Verdict, error) {
	const interpreter = "/usr/bin/python3.11"
	if err := install.Command(interpreter, "python3.11"); err != nil {
		return nil, err
	}
	root, err := install.Debian("python3-dotenv")
	if err != nil {
		return nil, err
	}
	cmd := exec.Command(interpreter, "-B", "-c", dotenvDump)
	cmd.Env = append(os.Environ(), "PYTHONPATH="+filepath.Join(root, "usr/lib/python3/dist-packages"))
	return runScript(cmd, files, inCodePoints)
}

var dotenvLabels = labelTable(map[string]string{
	"comment": "_comment",
	"keyword": "_export",
	"key":     "_unquoted_key _single_quoted_key",
	"bare":    "_unquoted_value",
	"string":  "_single_quoted_value",
	"quoted":  "_double_quoted_value",
})

// The parser reads a bare value to the end of its line, and cuts this off afterwards.
var dotenvComment = regexp.MustCompile(`\s+#.*`)

func labelDotenv(text []byte, tokens []Mark) (marks []Mark, err error) {
	add := func(start, end int, label string) {
		word := bytes.TrimLeft(text[start:end], " \t\ufeff")
		start = end - len(word)
		if label != "comment" {
			end = start + len(bytes.TrimRight(word, " \t"))
		}
		marks = appendMark(marks, start, end, label)
	}
	for _, token := range tokens {
		label := dotenvLabels[token.Label]
		if found := dotenvComment.FindIndex(text[token.Start:token.End]); found != nil && label == "bare" {
			add(token.Start, token.Start+found[0], label)
			add(token.Start+found[0], token.End, "comment")
		} else if label != "" {
			add(token.Start, token.End, label)
		}
	}
	return marks, nil
}
