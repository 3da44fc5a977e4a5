package languages

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	"github.com/lexls/lexls/corpus"
	"github.com/lexls/lexls/corpus/install"
)

var csharp = &Language{
	Name:   "csharp",
	Chroma: "c#",
	Oracle: roslynOracle(),
	Slow:   true,
	Sources: []corpus.Source{
		corpus.DebianSource("keepass2", `\.cs$`),
		corpus.NPM("edge-js@26.1.0", `\.cs$`),
		corpus.NPM("react-native-windows@0.84.0", `\.cs$`),
	},
	Rules:      map[string]rule{"directive": {Accept: keyword | name}},
	Contextual: csharpContextual,
	Builtin: `bool byte char decimal double float int long object sbyte short string uint ulong ushort void
		true false null`,
	Brackets: "([{",
	Quotes:   `"'`,
}

const csharpContextual = `add alias allows and ascending assembly async await by descending equals extension field file
	from get global group init into join let managed method module nameof not notnull on or orderby param partial property
	record remove required scoped select set type typevar unmanaged var when where with yield`

// roslynDump runs in PowerShell, which is the smallest package that holds Roslyn.
const roslynDump = `$ErrorActionPreference = "Stop"
	Add-Type -CompilerOptions /nowarn:1701 -ReferencedAssemblies Microsoft.CodeAnalysis, Microsoft.CodeAnalysis.CSharp, System.Linq,
	System.Collections.Immutable, System.Text.Encoding.Extensions -TypeDefinition '
	using System.Linq; using Microsoft.CodeAnalysis; using Microsoft.CodeAnalysis.CSharp;
	public static class Dump { public static string Of(string path) {
		var text = System.Text.Encoding.UTF8.GetString(System.IO.File.ReadAllBytes(path));
		var root = CSharpSyntaxTree.ParseText(text, new(LanguageVersion.Preview, DocumentationMode.None)).GetRoot();
		var error = root.GetDiagnostics().FirstOrDefault(d => d.Severity == DiagnosticSeverity.Error);
		return error != null ? "! " + error.Id : string.Join(" ",
			root.DescendantTokens(null, true).Select(t => $"{t.Kind()} {t.Span.Start} {t.Span.End}").Concat(
			root.DescendantTrivia(null, true).Where(t => !t.HasStructure).Select(t => $"{t.Kind()} {t.Span.Start} {t.Span.End}")));
	} }'
	while ($path = [Console]::ReadLine()) { [Console]::WriteLine([Dump]::Of($path)) }`

func roslynOracle() *Oracle {
	const powerShell = "powershell=7.6.6"
	oracle := scriptOracle("Roslyn", nil, inUTF16, func(string) (*exec.Cmd, error) {
		root, err := install.Conda(powerShell)
		cmd := exec.Command(filepath.Join(root, "bin", "pwsh"), "-NoProfile", "-Command", roslynDump)
		cmd.Env = append(os.Environ(), "DOTNET_ROOT="+filepath.Join(root, "lib", "dotnet"),
			"DOTNET_SYSTEM_GLOBALIZATION_INVARIANT=1", "POWERSHELL_TELEMETRY_OPTOUT=1", "POWERSHELL_UPDATECHECK=Off")
		return cmd, err
	})
	oracle.version += powerShell + roslynDump
	oracle.refine = labelRoslyn
	return oracle
}

func labelRoslyn(text []byte, raw []Mark) (marks []Mark, err error) {
	contextual := wordSet(csharpContextual)
	var depths []int // for each open string, how many braces are open in it
	for i, token := range raw {
		kind, top, last := token.Label, len(depths)-1, len(marks)-1
		switch {
		case strings.HasSuffix(kind, "Keyword") && last >= 0 && marks[last].Label == "sigil":
			marks[last].End = token.Start
			token.Label = "directive"
		case kind == "HashToken":
			token.Label = "sigil"
		case kind == "DisabledTextTrivia", kind == "PreprocessingMessageTrivia":
			token.Label = "unjudged"
		case strings.HasSuffix(kind, "CommentTrivia"):
			token.Label = "comment"
		case kind == "IdentifierToken", kind == "UnderscoreToken", contextual[string(text[token.Start:token.End])] && strings.HasSuffix(kind, "Keyword"):
			token.Label = "name"
		case strings.HasSuffix(kind, "Keyword"):
			token.Label = "keyword"
		case kind == "NumericLiteralToken":
			token.Label = "number"
		case strings.HasSuffix(kind, "StringStartToken"):
			depths, token.Label = append(depths, 0), "string"
		case strings.HasSuffix(kind, "StringEndToken"):
			depths, token.Label = depths[:top], "string"
		case strings.HasSuffix(kind, "LiteralToken"), kind == "InterpolatedStringTextToken":
			token.Label = "string"
		case top >= 0 && kind == "OpenBraceToken":
			if depths[top]++; depths[top] > 1 {
				continue
			}
			token.Label = "interpolation"
		case top >= 0 && kind == "CloseBraceToken":
			if depths[top]--; depths[top] > 0 {
				continue
			}
			token.Label = "interpolation"
		case top >= 0 && kind == "ColonToken" && raw[i+1].Label == "InterpolatedStringTextToken":
			token.Label = "interpolation"
		default:
			continue
		}
		marks = append(marks, token)
	}
	return joinStringPieces(marks), nil
}
