package languages

import (
	"os/exec"
	"regexp"

	"github.com/lexls/lexls/corpus"
	"github.com/lexls/lexls/corpus/install"
)

// No package has more EEx than Elixir's own fixtures, which are too short for -typing. Give a Phoenix project with -file.
var eex = &Language{
	Name:       "eex",
	Oracle:     withCode(toolchainOracle("EEx.tokenize", eexProgram, inCodePoints, eexCommand, eexLabels), elixir.Oracle),
	Slow:       true,
	Sources:    []corpus.Source{corpus.DebianSource("elixir-lang", `eex_template(_with_bindings)?\.eex$`)},
	Host:       hostOrHTML("eex"),
	CodeBefore: "close",
	Rules:      withTemplateRules(elixir.Rules),
	Contextual: elixir.Contextual,
	Builtin:    elixir.Builtin,
	Prefixes:   elixir.Prefixes,
	Invalid:    `<% "open %>`,
	Brackets:   "([{",
	Openers:    []string{"<%", "<%="},
}

// eexProgram gives the tags. The tokenizer passes over <%# and <%% without a token.
const eexProgram = `
for path <- IO.stream(:stdio, :line), chars = String.to_charlist(File.read!(String.trim(path))) do
  lines = List.to_tuple([0 | for({?\n, at} <- Enum.with_index(chars, 1), do: at)])
  at = fn place -> elem(lines, place.line - 1) + place.column - 1 end
  IO.puts(case EEx.tokenize(chars) do
    {:ok, tokens} -> for token <- tokens do
      case token do
        {:comment, text, place} -> "comment #{at.(place)} #{at.(place) + length(text) + 9} "
        {_, sign, code, place} ->
          {from, to} = {at.(place) + 2 + length(sign), at.(place) + 2 + length(sign ++ code)}
          "mark #{at.(place)} #{from} code #{from} #{to} mark #{to} #{to + 2} "
        _ -> ""
      end
    end
    _ -> "! a tag is open"
  end)
end`

func eexCommand(string) (*exec.Cmd, error) {
	err := install.Command("elixir", "elixir")
	return exec.Command("elixir", "-e", eexProgram), err
}

var eexPassedOver = regexp.MustCompile(`(?s)<%%|<%#.*?%>`)

// eexLabels adds what lies between the tags.
func eexLabels(text []byte, tags []Mark) (marks []Mark, err error) {
	at := 0
	for _, tag := range append(tags, Mark{Start: len(text), End: len(text)}) {
		from := at
		for _, found := range eexPassedOver.FindAllIndex(text[from:max(from, tag.Start)], -1) {
			label := "comment"
			if text[from+found[0]+2] == '%' {
				label = "escape"
			}
			marks = appendMark(marks, at, from+found[0], "host")
			at = from + found[1]
			marks = appendMark(marks, from+found[0], at, label)
		}
		marks = appendMark(marks, at, tag.Start, "host")
		marks = appendMark(marks, tag.Start, tag.End, tag.Label)
		at = tag.End
	}
	return marks, nil
}

// HEEx's tokenizer and templates come only from Hex. The row has the tags that it shares with EEx; give a project with -file.
var heex = &Language{
	Name:     "heex",
	Slow:     true,
	Sources:  eex.Sources,
	Brackets: "([{",
	Openers:  eex.Openers,
}
