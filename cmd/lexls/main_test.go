package main

import (
	"errors"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

// asProgram makes the test binary act as lexls, for the tests that need a process.
const asProgram = "LEXLS_TEST_AS_PROGRAM"

func TestMain(m *testing.M) {
	if os.Getenv(asProgram) != "" {
		main()
	}
	// The grammars of whoever runs the tests must not count.
	config, err := os.MkdirTemp("", "lexls-config")
	if err != nil {
		panic(err)
	}
	defer os.RemoveAll(config)
	os.Setenv("XDG_CONFIG_HOME", config)
	m.Run()
}

type outcome struct {
	status         int
	stdout, stderr string
}

func invoke(stdin string, args ...string) outcome {
	var stdout, stderr strings.Builder
	status := run(args, newEnvironment(strings.NewReader(stdin), &stdout, &stderr))
	return outcome{status, stdout.String(), stderr.String()}
}

// expect checks the status, and that each stream holds some text, or for "" nothing.
func (o outcome) expect(t *testing.T, status int, stdout, stderr string) {
	t.Helper()
	holds := func(got, want string) bool { return strings.Contains(got, want) && (want == "") == (got == "") }
	if o.status != status || !holds(o.stdout, stdout) || !holds(o.stderr, stderr) {
		t.Errorf("got status %d, output %q, errors %q\nwant status %d, output with %q, errors with %q",
			o.status, o.stdout, o.stderr, status, stdout, stderr)
	}
}

const calcGrammar = `language calc
files "*.calc"
interpreters "calc"
space = /[ \r\n]+/
comment = "#" /[^\r\n]*/
keyword = "let"
name = /\pL+/
number = /[0-9]+/
`

// inProject moves to a new project that has a grammar for calc, and a.calc.
func inProject(t *testing.T) {
	t.Helper()
	t.Chdir(t.TempDir())
	writeFile(t, ".lexls/calc.lexls", calcGrammar)
	writeFile(t, "a.calc", "let é 1\n")
}

func writeFile(t *testing.T, path, text string) {
	t.Helper()
	if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o777), os.WriteFile(path, []byte(text), 0o666)); err != nil {
		t.Fatal(err)
	}
}

func TestEveryCommandHasHelp(t *testing.T) {
	for _, cmd := range commands {
		invoke("", "--help").expect(t, 0, cmd.summary, "")
		for _, args := range [][]string{{cmd.name, "--help"}, {cmd.name, "x", "-h"}, {"help", cmd.name}} {
			invoke("", args...).expect(t, 0, "Usage: lexls "+cmd.name, "")
		}
		invoke("", cmd.name, "--no-such-flag").expect(t, 2, "", "unknown flag: --no-such-flag")
	}
}

func TestTheManualCoversEveryFlag(t *testing.T) {
	manual, err := os.ReadFile("../../docs/commands.md")
	if err != nil {
		t.Fatal(err)
	}
	for _, cmd := range commands {
		wanted := []string{"lexls " + cmd.name}
		for _, flag := range describeCommand(cmd).Flags {
			wanted = append(wanted, "--"+flag.Name)
		}
		for _, text := range wanted {
			if !strings.Contains(string(manual), text) {
				t.Errorf("%s: docs/commands.md does not mention %s", cmd.name, text)
			}
		}
	}
}

func TestWrongUsage(t *testing.T) {
	inProject(t)
	for line, want := range map[string]string{
		"":                                    "Commands:",
		"paint a.calc":                        `unknown command "paint"`,
		"--color always highlight":            "the command must come before --color",
		"highlight":                           "missing FILE",
		"highlight a.calc --format pdf":       `--format: must be terminal, html, fragment or css, not "pdf"`,
		"highlight --color a.calc":            `--color: must be auto, always or never, not "a.calc"`,
		"highlight a.calc --encoding klingon": `--encoding: unknown encoding "klingon"`,
		"highlight a.calc --language":         "needs an argument",
		"tokens a.calc a.calc":                "unexpected argument",
		"languages go":                        "unexpected argument",
		"completion csh":                      "unknown shell",
		"help paint":                          "unknown command",
	} {
		invoke("", strings.Fields(line)...).expect(t, 2, "", want)
	}
}

func TestVersion(t *testing.T) {
	defer func(old string) { version = old }(version)
	version = "v1.2.3"
	for _, arg := range []string{"version", "--version"} {
		if o := invoke("", arg); o.status != 0 || !regexp.MustCompile(`(?s)^lexls 1\.2\.3\n.*built with go1.* for \w+/\w+\ngrammar format 1\n$`).MatchString(o.stdout) {
			t.Errorf("got %+v", o)
		}
	}
}

func TestLanguages(t *testing.T) {
	inProject(t)
	writeFile(t, "own.lexls", "language own\nfiles \"*.\\x1b\"\nx = \"x\"")
	table := regexp.MustCompile(" +").ReplaceAllString(filepath.ToSlash(invoke("", "languages", "-g", "own.lexls").stdout), " ")
	if !strings.HasPrefix(table, "LANGUAGE FROM FILES\nown explicit own.lexls *.\\x1b\ncalc project .lexls/calc.lexls *.calc\n") || !strings.Contains(table, "\ngo built-in *.go") {
		t.Errorf("got:\n%s", table)
	}
	invoke("", "languages", "--format", "json", "-g", "own.lexls").expect(t, 0,
		`{"name":"own","origin":"explicit","path":"own.lexls","files":["*.\u001b"],"aliases":[],"interpreters":[]}`+"\n", "")
	invoke("", "languages", "--format", "names").expect(t, 0, "\ngo\n", "")
	invoke("", "languages", "-g", "missing.lexls").expect(t, 1, "", "lexls: missing.lexls: ")
}
