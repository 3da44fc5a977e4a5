package languages

import (
	"bytes"
	"cmp"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"

	"github.com/lexls/lexls/conformance/internal/compare"
	"github.com/lexls/lexls/corpus"
	"github.com/lexls/lexls/corpus/install"
)

const powerShellFiles = `\.ps[md]?1$`

var powerShell = &Language{
	Name:   "powershell",
	Chroma: "powershell",
	Oracle: &Oracle{Name: "PowerShell's parser", version: powerShellDump, run: runPowerShell, refine: labelPowerShell},
	Sources: []corpus.Source{
		corpus.Debian("ansible", powerShellFiles),
		corpus.Debian("ansible-core", powerShellFiles),
		corpus.NPM("@autorest/powershell@4.0.758", powerShellFiles),
	},
	Slow:      true,
	Tolerance: 1,
	Rules: map[string]rule{
		"variable":  {Accept: name},
		"parameter": {Accept: name, Shape: pieces},
		"operator":  {Accept: operator},
		"word":      {Accept: name | plain | operator, Shape: compare.Cover},
		// A bare word with quotes or escapes in it.
		"mixed":     {Accept: name | plain | str, Shape: compare.Cover, Attached: true},
		"directive": {Accept: name | comment},
	},
	Brackets: "([{",
}

// powerShellDump answers as a script does. A label is the token's kind and flags, and the tokens
// inside a string follow it.
const powerShellDump = `
function Show($tokens) {
	foreach ($t in $tokens) {
		"$($t.Kind),$($t.TokenFlags -replace ' ') $($t.Extent.StartOffset) $($t.Extent.EndOffset)"
		if ($t.NestedTokens) { Show $t.NestedTokens }
	}
}
foreach ($path in $input) {
	$tokens = $errors = $null
	$text = [Text.Encoding]::UTF8.GetString([IO.File]::ReadAllBytes($path)) -replace '^\uFEFF', ' '
	$null = [Management.Automation.Language.Parser]::ParseInput($text, [ref]$tokens, [ref]$errors)
	$faults = $errors | Where-Object ErrorId -notmatch 'NotFound' # a missing type or module is no fault of the text
	if ($faults) { "! $($faults.ErrorId)" } else { (Show ($tokens | Where-Object Kind -ne EndOfInput)) -join ' ' }
}`

func runPowerShell(files []corpus.File) ([]Verdict, error) {
	program, err := exec.LookPath("pwsh")
	if err != nil {
		// Debian has no PowerShell. A conda environment cannot be moved, so it is made in place.
		dir := install.Path("conformance", "powershell")
		program = filepath.Join(dir, "bin", "pwsh")
		if _, err := os.Stat(program); err != nil {
			if _, err := install.Run("", "micromamba", "create", "--yes", "--prefix", dir, "--channel", "conda-forge", "powershell"); err != nil {
				return nil, fmt.Errorf("pwsh is missing; install PowerShell 7, or micromamba to fetch it: %w", err)
			}
		}
	}
	cmd := exec.Command(program, "-NoProfile", "-NonInteractive", "-Command", powerShellDump)
	cmd.Env = append(os.Environ(), "POWERSHELL_TELEMETRY_OPTOUT=1", "POWERSHELL_UPDATECHECK=Off")
	return runScript(cmd, files, inUTF16)
}

func labelPowerShell(text []byte, tokens []Mark) ([]Mark, error) {
	// What is inside a token paints over it.
	slices.SortFunc(tokens, func(a, b Mark) int { return cmp.Or(a.Start-b.Start, b.End-a.End) })
	picture := newCanvas(len(text))
	for i, token := range tokens {
		if strings.HasPrefix(token.Label, "DollarParen,") {
			end := closingParenthesis(text, tokens[i:])
			picture.paint(token.Start, end.End, "")
			picture.paint(token.Start, token.End, "interpolation")
			picture.paint(end.Start, end.End, "interpolation")
		} else if label := powerShellLabel(token.Label, text[token.Start:token.End]); label != "" {
			picture.paint(token.Start, token.End, label)
		}
	}
	return picture.marks(), nil
}

// closingParenthesis finds the partner of the first token.
func closingParenthesis(text []byte, tokens []Mark) Mark {
	depth := 0
	for _, token := range tokens {
		switch string(text[token.Start:token.End]) {
		case "(", "$(", "@(":
			depth++
		case ")":
			if depth--; depth == 0 {
				return token
			}
		}
	}
	return tokens[0]
}

var powerShellLabels = labelTable(map[string]string{
	"comment":   "Comment",
	"string":    "StringLiteral StringExpandable HereStringLiteral HereStringExpandable",
	"number":    "Number",
	"variable":  "Variable SplattedVariable",
	"parameter": "Parameter",
	"name":      "Label",
	"word":      "Generic Identifier",
})

func powerShellLabel(kindAndFlags string, word []byte) string {
	kind, list, _ := strings.Cut(kindAndFlags, ",")
	flags := strings.Split(list, ",")
	label := powerShellLabels[kind]
	switch {
	case label == "comment" && bytes.HasPrefix(bytes.ToLower(word), []byte("#requires ")):
		return "directive"
	case label == "word" && bytes.ContainsAny(word, "'\"`"):
		return "mixed"
	case label == "word" && wordSet("default namespace module assembly")[strings.ToLower(string(word))]:
		return "contextual"
	case label != "":
		return label
	case slices.Contains(flags, "MemberName"), slices.Contains(flags, "TypeName"), slices.Contains(flags, "CommandName"):
		return "word"
	case slices.Contains(flags, "Keyword"):
		return "keyword"
	case len(word) > 1 && word[0] == '-':
		return "operator"
	}
	return ""
}
