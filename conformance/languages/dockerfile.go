package languages

import (
	"bytes"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/moby/buildkit/frontend/dockerfile/command"
	"github.com/moby/buildkit/frontend/dockerfile/parser"

	"github.com/lexls/lexls/corpus"
)

const dockerfiles = `(^|[/.])(Docker|Container)file(\.[\w-]+)?$`

var buildkitDockerfiles = corpus.GoModule(Module, "github.com/moby/buildkit", dockerfiles)

var dockerfile = &Language{
	Name:   "dockerfile",
	Chroma: "docker",
	Oracle: &Oracle{Name: "BuildKit, mvdan.cc/sh", lex: lexDockerfile},
	Sources: []corpus.Source{
		buildkitDockerfiles,
		corpus.Debian("golang-github-openshift-imagebuilder-dev", dockerfiles),
		corpus.Debian("rust-web-src", dockerfiles),
		corpus.Debian("ansible", `/(Docker|Container)file$`), // the others are templates
	},
	QuickSources: []corpus.Source{buildkitDockerfiles},
	Tolerance:    1,
	Rules:        dockerfileRules(),
	Brackets:     "([{",
	Quotes:       `"'`,
	Openers:      []string{"$(", "${"},
}

func dockerfileRules() map[string]rule {
	rules := maps.Clone(shell.Rules)
	rules["directive"] = rule{Accept: name | keyword, Shape: pieces}
	rules["flag"] = rule{Accept: name}
	rules["assignee"] = rule{Accept: name}
	rules["continuation"] = rule{Accept: plain | operator, Shape: colour, Attached: true}
	return rules
}

// BuildKit says which lines an instruction has and what its parts are, but gives no columns.
// So each instruction is joined again here, with the offset of each byte.
func lexDockerfile(text []byte) ([]Mark, error) {
	result, err := parser.Parse(bytes.NewReader(text))
	if err != nil {
		return nil, err
	}
	p := dockerPainter{canvas: newCanvas(len(text)), escape: result.EscapeToken}
	for rest := wholeExcerpt(text).trimLeft("\ufeff"); rest.text != ""; {
		end := strings.IndexByte(rest.text+"\n", '\n')
		p.lines, rest = append(p.lines, rest.to(end+1)), rest.from(end+1)
	}
	p.comments()
	for _, node := range result.AST.Children {
		bodies := p.heredocBodies(node)
		line := p.join(p.lines[node.StartLine-1 : node.EndLine-len(slices.Concat(bodies...))])
		if line.text != node.Original {
			return nil, fmt.Errorf("line %d was joined as %q, and by BuildKit as %q", node.StartLine, line.text, node.Original)
		}
		if err := p.instruction(node, line, bodies); err != nil {
			return nil, fmt.Errorf("line %d: %w", node.StartLine, err)
		}
	}
	return p.marks(), nil
}

type dockerPainter struct {
	*canvas
	lines  []excerpt
	escape rune
}

// comments paints all lines that look like one. Here-documents paint over theirs.
func (p dockerPainter) comments() {
	var directives parser.DirectiveParser
	for _, line := range p.lines {
		line = line.to(len(strings.TrimRight(line.text, "\r\n"))).trimLeft(" \t")
		if directive, _ := directives.ParseLine([]byte(line.text)); directive != nil {
			line.paint(p.canvas, "directive")
		} else if strings.HasPrefix(line.text, "#") {
			line.paint(p.canvas, "comment")
		}
	}
}

// heredocBodies returns the lines of each here-document, the closing one included.
func (p dockerPainter) heredocBodies(node *parser.Node) [][]excerpt {
	bodies := make([][]excerpt, len(node.Heredocs))
	end := node.EndLine
	for i, heredoc := range slices.Backward(node.Heredocs) {
		start := end - strings.Count(heredoc.Content, "\n") - 1
		bodies[i], end = p.lines[start:end], start
	}
	return bodies
}

func (p dockerPainter) join(lines []excerpt) excerpt {
	var joined excerpt
	for i, line := range lines {
		trimmed := line.trim()
		if trimmed.text == "" || trimmed.text[0] == '#' {
			continue
		}
		line = line.to(len(strings.TrimRight(line.text, "\r\n")))
		end := len(strings.TrimRight(line.text, " \t")) - 1
		if line.text[end] == byte(p.escape) && (i < len(lines)-1 || !strings.HasSuffix(line.text[:end], string(p.escape))) {
			line.from(end).paint(p.canvas, "continuation")
			line = line.to(end)
		}
		joined = joined.plus(line)
	}
	return joined.trimLeft(" \t")
}

var (
	dockerWord = regexp.MustCompile(`(?:\\.|"(?:\\.|[^"\\])*"|'[^']*'|\S)+`)
	dockerKey  = regexp.MustCompile(`^[^\s="'$\\]+`)
	jsonString = regexp.MustCompile(`"(?:\\.|[^"\\])*"`)
)

func cutDockerWord(line excerpt) (word, rest excerpt) {
	line = line.trimLeft(" \t")
	end := len(dockerWord.FindString(line.text))
	return line.to(end), line.from(end).trimLeft(" \t")
}

func (p dockerPainter) instruction(node *parser.Node, line excerpt, bodies [][]excerpt) error {
	kind := strings.ToLower(node.Value)
	if _, known := command.Commands[kind]; !known {
		return fmt.Errorf("unknown instruction %s", node.Value)
	}
	word, rest := cutDockerWord(line)
	word.paint(p.canvas, "keyword")
	for range node.Flags {
		word, rest = cutDockerWord(rest)
		flag, _, _ := strings.Cut(word.text, "=")
		word.to(len(flag)).paint(p.canvas, "flag")
		if err := p.arguments(word.from(len(flag))); err != nil {
			return err
		}
	}
	switch kind {
	case command.Onbuild:
		if node.Next == nil {
			return nil
		}
		inner := *node.Next.Children[0]
		inner.Heredocs = node.Heredocs
		return p.instruction(&inner, rest, bodies)
	case command.Healthcheck:
		word, rest = cutDockerWord(rest)
		if test := strings.ToUpper(word.text); test != "CMD" && test != "NONE" {
			return fmt.Errorf("unknown health check %s", word.text) // as BuildKit's next stage says
		}
		word.paint(p.canvas, "keyword")
		return p.command(node, rest, bodies)
	case command.Run, command.Cmd, command.Entrypoint, command.Shell:
		return p.command(node, rest, bodies)
	case command.Maintainer:
		rest.paint(p.canvas, "word")
		return nil
	}
	if err := p.arguments(rest); err != nil {
		return err
	}
	p.roles(node, rest)
	for i, body := range bodies {
		p.heredoc(node.Heredocs[i], body)
	}
	return nil
}

// roles paints the arguments that are more than text.
func (p dockerPainter) roles(node *parser.Node, rest excerpt) {
	for i := 0; rest.text != ""; i++ {
		var word excerpt
		word, rest = cutDockerWord(rest)
		switch strings.ToLower(node.Value) {
		case command.From:
			if i == 1 && strings.EqualFold(word.text, "as") {
				word.paint(p.canvas, "keyword")
			}
		case command.Arg, command.Env, command.Label:
			key := dockerKey.FindString(word.text)
			if key == word.text && i == 0 || strings.HasPrefix(word.text[len(key):], "=") {
				word.to(len(key)).paint(p.canvas, "assignee")
			}
			if key == word.text && !strings.EqualFold(node.Value, command.Arg) {
				return // ENV KEY all the rest
			}
		case command.Add, command.Copy:
			if heredoc, _ := parser.ParseHeredoc(word.text); heredoc != nil {
				word.paint(p.canvas, "operand")
			}
		}
	}
}

func (p dockerPainter) heredoc(heredoc parser.Heredoc, lines []excerpt) {
	body := joinExcerpts(lines[:len(lines)-1])
	body.paint(p.canvas, "heredoc")
	if heredoc.Expand {
		p.heredocVariables(body)
	}
	lines[len(lines)-1].paint(p.canvas, "operand")
}

var shellScript = regexp.MustCompile("^" + shellShebang)

func (p dockerPainter) command(node *parser.Node, line excerpt, bodies [][]excerpt) error {
	if node.Attributes["json"] {
		for _, found := range jsonString.FindAllStringIndex(line.text, -1) {
			line.to(found[1]).from(found[0]).paint(p.canvas, "string")
		}
		return nil
	}
	lines := slices.Concat(bodies...)
	script := line.plus(excerpt{"\n", []int{noOffset}}).plus(joinExcerpts(lines))
	// A here-document with no command is the script.
	if heredoc, _ := parser.ParseHeredoc(line.trim().text); heredoc != nil && len(bodies) == 1 {
		line.paint(p.canvas, "operand")
		lines[len(lines)-1].paint(p.canvas, "operand")
		script = joinExcerpts(lines[:len(lines)-1])
	}
	if p.escape != '\\' || strings.HasPrefix(script.text, "#!") && !shellScript.MatchString(script.text) {
		script.paint(p.canvas, "unjudged")
		return nil
	}
	marks, err := lexShell([]byte(script.text))
	script.paintMarks(p.canvas, marks)
	return err
}
