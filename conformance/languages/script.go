package languages

import (
	"bytes"
	"embed"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/lexls/lexls/corpus"
	"github.com/lexls/lexls/corpus/install"
)

// An oracle in another language is a script. It reads paths from standard input, one a line, and
// answers each with a line: "! REASON" for a file that it rejects, or else "LABEL START END" for
// each token, all separated by spaces.
//
//go:embed scripts
var scripts embed.FS

// A unit gives the width of a character in a script's offsets.
type unit func(rune) int

var (
	inBytes      unit = utf8.RuneLen
	inUTF16      unit = utf16.RuneLen
	inCodePoints unit = func(rune) int { return 1 }
)

// scriptOracle makes an oracle of files in scripts/. Given a folder that holds them, prepare
// installs what they need and returns the command to run. Changing a file empties its cache.
func scriptOracle(name string, files []string, offsets unit, prepare func(dir string) (*exec.Cmd, error)) *Oracle {
	sources := map[string][]byte{}
	version := name
	for _, file := range files {
		source, err := scripts.ReadFile("scripts/" + file)
		if err != nil {
			panic(err)
		}
		sources[file] = source
		version += string(source)
	}
	run := func(inputs []corpus.File) ([]Verdict, error) {
		dir := install.Path("conformance", "scripts", digest(version))
		for file, source := range sources {
			if err := install.WriteFile(filepath.Join(dir, file), source); err != nil {
				return nil, err
			}
		}
		cmd, err := prepare(dir)
		if err != nil {
			return nil, err
		}
		return runScript(cmd, inputs, offsets)
	}
	return &Oracle{Name: name, version: version, run: run}
}

// nodeOracle makes an oracle of a script for Node.js that requires the pinned npm packages.
func nodeOracle(script string, offsets unit, packages []string, arguments ...string) *Oracle {
	oracle := scriptOracle(strings.Join(packages, ", "), withRequired(nil, script), offsets, func(dir string) (*exec.Cmd, error) {
		var path []string
		for _, pinned := range packages {
			modules, _, err := install.NPM(pinned)
			if err != nil {
				return nil, err
			}
			path = append(path, modules)
		}
		cmd := exec.Command("node", append([]string{filepath.Join(dir, script)}, arguments...)...)
		cmd.Env = append(os.Environ(), "NODE_PATH="+strings.Join(path, string(filepath.ListSeparator)))
		return cmd, nil
	})
	oracle.version += strings.Join(arguments, " ")
	return oracle
}

var requiredScript = regexp.MustCompile(`require\("\./([^"]+)"\)`)

// withRequired adds a script to files, and with it all the scripts that it requires.
func withRequired(files []string, script string) []string {
	if slices.Contains(files, script) {
		return files
	}
	files = append(files, script)
	source, _ := scripts.ReadFile("scripts/" + script) // scriptOracle reports a missing one
	for _, found := range requiredScript.FindAllSubmatch(source, -1) {
		files = withRequired(files, string(found[1]))
	}
	return files
}

func runScript(cmd *exec.Cmd, files []corpus.File, offsets unit) ([]Verdict, error) {
	var paths, stderr bytes.Buffer
	for _, file := range files {
		paths.WriteString(file.Path + "\n")
	}
	if cmd.Err != nil { // the program may have been installed since the command was made
		cmd.Path, cmd.Err = exec.LookPath(cmd.Args[0])
	}
	cmd.Stdin, cmd.Stderr = &paths, &stderr
	out, err := cmd.Output()
	if err != nil {
		return nil, fmt.Errorf("%w\n%s", err, &stderr)
	}
	lines := strings.Split(strings.TrimSuffix(string(out), "\n"), "\n")
	if len(lines) != len(files) {
		return nil, fmt.Errorf("%d answers for %d files", len(lines), len(files))
	}
	verdicts := make([]Verdict, len(files))
	for i, file := range files {
		if verdicts[i], err = parseAnswer(lines[i], file.Text, offsets); err != nil {
			return nil, fmt.Errorf("%s: %w", file.Path, err)
		}
	}
	return verdicts, nil
}

func parseAnswer(line string, text []byte, offsets unit) (Verdict, error) {
	if !utf8.Valid(text) {
		return Verdict{Rejected: "not UTF-8"}, nil
	}
	if reason, rejected := strings.CutPrefix(line, "!"); rejected {
		return Verdict{Rejected: "rejected:" + reason}, nil
	}
	byteAt := make([]int, 0, len(text)+1)
	for at, r := range string(text) {
		for range offsets(r) {
			byteAt = append(byteAt, at)
		}
	}
	byteAt = append(byteAt, len(text))

	var marks []Mark
	fields := strings.Fields(line)
	for ; len(fields) >= 3; fields = fields[3:] {
		start, err1 := strconv.Atoi(fields[1])
		end, err2 := strconv.Atoi(fields[2])
		if err1 != nil || err2 != nil || start < 0 || end < start || end >= len(byteAt) {
			return Verdict{}, fmt.Errorf("bad token %q", fields[:3])
		}
		marks = append(marks, Mark{byteAt[start], byteAt[end], fields[0]})
	}
	if len(fields) > 0 {
		return Verdict{}, errors.New("the answer ends in the middle of a token")
	}
	return verdictOf(marks, nil), nil
}
