package languages

import (
	"bytes"
	stdjson "encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"

	"github.com/lexls/lexls/corpus"
	"github.com/lexls/lexls/corpus/install"
)

const (
	dartVersion = "3.12.1"
	dartPackage = "dart-sdk=" + dartVersion
)

// The SDK offers its scanner only through the analysis server, whose regions are the oracle's marks.
var dart = &Language{
	Name:   "dart",
	Chroma: "dart",
	Oracle: &Oracle{Name: "Dart's analyzer", version: dartPackage, run: runDartAnalyzer, refine: labelDart},
	Slow:   true,
	// The bindings for browsers are generated, and take minutes to analyse.
	Sources: []corpus.Source{corpus.Conda(dartPackage, `^lib/(_http|_internal/(vm|js_runtime)|async|collection|convert|core|ffi|internal|io|isolate|math)/.*\.dart$`)},
	Rules:   map[string]rule{"template": {Accept: name | keyword}},
	Contextual: `abstract as async augment await base covariant deferred export extension external factory get hide
		implements import interface late library mixin new of on operator part required sealed set show static typedef when yield`,
	Builtin:  "void dynamic Function true false null",
	Prefixes: "@",
	Brackets: "([{",
	Quotes:   `"'`,
}

type dartEvent struct {
	Event  string
	Params struct {
		File, Message string
		Errors        []struct{ Type, Code string }
		Regions       []struct {
			Type           string
			Offset, Length int
		}
	}
}

func runDartAnalyzer(files []corpus.File) ([]Verdict, error) {
	root, err := install.Conda(dartPackage)
	if err != nil {
		return nil, err
	}
	dir, err := os.MkdirTemp("", "lexls-dart-")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(dir)
	// The package lacks the file that tells the server its version.
	sdk, project := filepath.Join(dir, "sdk"), filepath.Join(dir, "project")
	err = errors.Join(install.WriteFile(filepath.Join(sdk, "version"), []byte(dartVersion)),
		os.Symlink(filepath.Join(root, "lib"), filepath.Join(sdk, "lib")))
	paths := make([]string, len(files))
	for i, file := range files {
		paths[i] = filepath.Join(project, fmt.Sprint(i, ".dart"))
		// The server would drop a byte-order mark, and count from after it.
		text := file.Text
		if rest, marked := bytes.CutPrefix(text, []byte("\ufeff")); marked {
			text = append([]byte(" "), rest...)
		}
		err = errors.Join(err, install.WriteFile(paths[i], text))
	}
	if err != nil {
		return nil, err
	}
	answers, err := askDartServer(exec.Command(filepath.Join(root, "bin", "dart"), "--suppress-analytics", "language-server",
		"--protocol=analyzer", "--dart-sdk", sdk, "--cache", filepath.Join(dir, "cache")), project, paths)
	verdicts := make([]Verdict, len(files))
	for i := 0; i < len(files) && err == nil; i++ {
		verdicts[i], err = parseAnswer(answers[paths[i]], files[i].Text, inUTF16)
	}
	return verdicts, err
}

// askDartServer returns an answer for each path, in the form of a script's.
func askDartServer(server *exec.Cmd, project string, paths []string) (map[string]string, error) {
	in, inErr := server.StdinPipe()
	out, outErr := server.StdoutPipe()
	if err := errors.Join(inErr, outErr, server.Start()); err != nil {
		return nil, err
	}
	defer server.Wait()
	defer server.Process.Kill()
	type object = map[string]any
	for _, request := range []object{
		{"id": "1", "method": "analysis.setAnalysisRoots", "params": object{"included": []string{project}, "excluded": []string{}}},
		{"id": "2", "method": "analysis.setSubscriptions", "params": object{"subscriptions": object{"HIGHLIGHTS": paths}}},
	} {
		if err := stdjson.NewEncoder(in).Encode(request); err != nil {
			return nil, err
		}
	}
	answers, mistakes := map[string]string{}, map[string]string{}
	for events := stdjson.NewDecoder(out); len(answers) < len(paths) || len(mistakes) < len(paths); {
		var event dartEvent
		if err := events.Decode(&event); err != nil {
			return nil, fmt.Errorf("reading from the analysis server: %w", err)
		}
		switch file := event.Params.File; event.Event {
		case "server.error":
			return nil, errors.New(event.Params.Message)
		case "analysis.errors":
			mistakes[file] = ""
			for _, mistake := range event.Params.Errors {
				if mistake.Type == "SYNTACTIC_ERROR" {
					mistakes[file] = "! " + mistake.Code
				}
			}
		case "analysis.highlights":
			var answer strings.Builder
			for _, region := range event.Params.Regions {
				start, end := region.Offset, region.Offset+region.Length
				if region.Type == "LITERAL_STRING" {
					start, end = start-1, end+1 // a piece may be empty, and its neighbours tell of interpolation
				}
				fmt.Fprint(&answer, region.Type, " ", start, " ", end, " ")
			}
			answers[file] = answer.String()
		}
	}
	for file, mistake := range mistakes {
		if mistake != "" {
			answers[file] = mistake
		}
	}
	return answers, nil
}

var dartWord = regexp.MustCompile(`[\w$]+`)

// labelDart flattens the regions, which nest and come in order of their starts.
func labelDart(text []byte, regions []Mark) ([]Mark, error) {
	canvas := newCanvas(len(text))
	// A region may hold several words, as in `part of`, or none, as in `operator +`.
	paintWords := func(start, end int, label string) {
		for _, word := range dartWord.FindAllIndex(text[start:end], -1) {
			canvas.paint(start+word[0], start+word[1], label)
		}
	}
	paintWords(0, len(text), "contextual") // a few words are in no region
	covered := 0                           // the end of the last comment, which may hold references
	for _, region := range regions {
		start, end := region.Start, region.End
		switch kind := region.Label; {
		case start < covered:
		case strings.HasPrefix(kind, "COMMENT_"):
			canvas.paint(start, end, "comment")
			covered = end
		case kind == "LITERAL_STRING":
			if text[start] == '}' {
				canvas.paint(start, start+1, "interpolation")
			}
			canvas.paint(start+1, end-1, "string")
			if bytes.HasPrefix(text[end-1:], []byte("${")) {
				canvas.paint(end-1, end+1, "interpolation")
			} else if text[end-1] == '$' {
				canvas.paint(end-1, end, "interpolation")
			}
		case kind == "LITERAL_INTEGER", kind == "LITERAL_DOUBLE":
			canvas.paint(start, end, "number")
		case kind == "KEYWORD" && start > 0 && text[start-1] == '$':
			canvas.paint(start, end, "template")
		case kind == "KEYWORD" && text[end-1] == '*':
			canvas.paint(start, end, "keyword")
		case kind == "KEYWORD", kind == "LITERAL_BOOLEAN":
			paintWords(start, end, "keyword")
		case kind == "ANNOTATION", kind == "DIRECTIVE", strings.HasPrefix(kind, "LITERAL_"):
		default:
			paintWords(start, end, "name")
		}
	}
	return joinStringPieces(canvas.marks()), nil
}
