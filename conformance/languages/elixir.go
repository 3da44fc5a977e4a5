package languages

import (
	"bytes"
	"os/exec"
	"regexp"
	"strings"

	"github.com/lexls/lexls/conformance/internal/compare"
	"github.com/lexls/lexls/corpus"
	"github.com/lexls/lexls/corpus/install"
)

// The tokenizer's columns are off after \#{ and after a combining mark, for the rest of that line.
var elixir = &Language{
	Name:      "elixir",
	Chroma:    "elixir",
	Oracle:    toolchainOracle("Elixir's tokenizer", elixirProgram, inCodePoints, elixirCommand, elixirLabels),
	Sources:   []corpus.Source{corpus.DebianSource("elixir-lang", `\.exs?$`)},
	Slow:      true,
	Tolerance: 1,
	Rules: map[string]rule{
		"string": {Accept: str | compare.Regexp, Shape: colour},
		"heex":   {Accept: str | embedded, Shape: compare.Cover},
		"atom":   {Accept: name | str, Shape: pieces},
		"quoted": {Accept: name | str | plain, Shape: colour},
	},
	// To the tokenizer these macros are names.
	Contextual: `alias case cond def defdelegate defexception defguard defguardp defimpl defmacro defmacrop defmodule defn defnp
		defoverridable defp defprotocol defstruct for if import quote raise receive require reraise super throw try unless
		unquote unquote_splicing use with`,
	Builtin:  "true false nil",
	Prefixes: "@",
	Embeds:   true,
	Brackets: "([{",
}

// elixirProgram gives only where each token starts, since the tokenizer records no ends.
const elixirProgram = `
defmodule Starts do
  def of({{l, c, _}, {m, d, _}, code}), do: [{:open, l, c}] ++ of(code) ++ [{:close, m, d}]
  def of(t) when is_atom(elem(t, 0)), do: [{elem(t, 0), elem(elem(t, 1), 0), elem(elem(t, 1), 1)} | of(Tuple.to_list(t))]
  def of(list) when is_list(list), do: Enum.flat_map(list, &of/1)
  def of(_), do: []
  def comments, do: (receive do t -> [t | comments()] after 0 -> [] end)
  def answer(chars) do
    lines = List.to_tuple([0 | for({?\n, at} <- Enum.with_index(chars, 1), do: at)])
    comment = fn line, column, _, _, _ -> send(self(), {:comment, line, column}) end
    case {:elixir_tokenizer.tokenize(chars, 1, 1, preserve_comments: comment, unescape: false), comments(), length(chars)} do
      {{:ok, _, _, _, tokens}, comments, size} ->
        for {kind, line, column} <- comments ++ of(tokens), kind != :eol, at = min(elem(lines, line - 1) + column, size),
          do: "#{Atom.to_string(kind)} #{at - 1} #{at} "
      _ -> "! a lexical error"
    end
  end
end
for path <- IO.stream(:stdio, :line), text = File.read!(String.trim(path)),
  do: IO.puts(if String.valid?(text), do: Starts.answer(String.to_charlist(text)), else: "! not UTF-8")`

func elixirCommand(string) (*exec.Cmd, error) {
	err := install.Command("elixir", "elixir")
	return exec.Command("elixir", "-e", elixirProgram), err
}

var elixirKinds = labelsOf(`
	comment: comment
	string: bin_string list_string bin_heredoc list_heredoc sigil
	quoted: atom_safe atom_unsafe atom_quoted kw_identifier_safe kw_identifier_unsafe
	atom: atom kw_identifier
	number: int flt char
	name: identifier paren_identifier bracket_identifier do_identifier op_identifier alias`)

// elixirLabels lets each token run up to the white space before the next.
func elixirLabels(text []byte, tokens []Mark) ([]Mark, error) {
	var marks []Mark
	var around []string // the labels of the strings whose interpolations are open
	label := ""
	for i, token := range tokens {
		start, end := token.Start, len(text)
		if i+1 < len(tokens) {
			end = tokens[i+1].Start
		}
		switch token.Label {
		case "open":
			around = append(around, label)
			marks = append(marks, Mark{start, min(start+2, end), "interpolation"})
			continue
		case "close":
			label, around = around[len(around)-1], around[:len(around)-1]
			marks = append(marks, Mark{start, start + 1, "interpolation"})
			start++
		default:
			label = elixirKinds[token.Label]
		}
		if i+1 == len(tokens) || tokens[i+1].Label != "open" {
			end = start + len(elixirSpace.ReplaceAll(text[start:max(start, end)], nil))
		}
		switch spelling := text[start:end]; {
		case len(spelling) == 0:
		case label == "" && startsWord(spelling):
			for _, word := range elixirWord.FindAllIndex(spelling, -1) { // "not in" is one token
				marks = append(marks, Mark{start + word[0], start + word[1], "keyword"})
			}
		case token.Label == "sigil" && bytes.HasPrefix(spelling, []byte(`~H"""`)):
			marks = append(marks, Mark{start, end, "heex"})
		case label == "name" && bytes.ContainsAny(spelling[:1], `"'`):
			marks = append(marks, Mark{start, end, "quoted"})
		case label == "name" && bytes.ContainsAny(spelling[:1], `+-*/=<>!&|^~.@\:`): // as in Kernel.+(1, 2)
		case token.Label == "int" && i > 0 && tokens[i-1].Start == start-1 && strings.HasPrefix(tokens[i-1].Label, "capture"):
			marks = append(marks, Mark{start - 1, end, "name"})
		case label != "":
			marks = append(marks, Mark{start, end, label})
		}
	}
	return marks, nil
}

var (
	elixirWord  = regexp.MustCompile(`[a-z]+`)
	elixirSpace = regexp.MustCompile(`(\s| \\\n)+$`)
)
