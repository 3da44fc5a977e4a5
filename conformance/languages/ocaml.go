package languages

import (
	"os/exec"
	"path/filepath"
	"regexp"

	"github.com/lexls/lexls/corpus"
	"github.com/lexls/lexls/corpus/install"
)

var ocaml = &Language{
	Name:   "ocaml",
	Chroma: "ocaml",
	Oracle: toolchainOracle("ocamlc's Lexer", ocamlProgram, inBytes, ocamlCommand, ocamlLabels),
	Sources: []corpus.Source{
		corpus.DebianSource("ocaml", `^[^/]*/(stdlib|typing|parsing|utils|lambda|otherlibs|ocamldoc|tools|lex)/.*\.ml[il]?$`),
		corpus.DebianSource("janest-base", `\.mli?$`),
		corpus.DebianSource("lwt", `\.mli?$`),
	},
	Slow: true,
	Rules: map[string]rule{
		"name":  {Accept: name | plain, Shape: colour}, // Foo.Bar. is one token of ours
		"label": {Accept: name | plain | operator, Shape: colour},
	},
	Contextual:  "effect",
	Builtin:     "true false",
	Prefixes:    "`'~?%@[",
	Suffixes:    ".",
	Brackets:    "([{",
	LongComment: "(*",
}

var ocamlyacc = &Language{
	Name:        "ocamlyacc",
	Chroma:      "ocaml",
	Sources:     []corpus.Source{corpus.DebianSource("ocaml", `\.mly$`)},
	Slow:        true,
	Brackets:    "([{",
	LongComment: "(*",
}

const ocamlProgram = `
let kind = Parser.(function
  | STRING _ | CHAR _ -> "string" | INT _ | FLOAT _ -> "number" | COMMENT _ | DOCSTRING _ -> "comment"
  | QUOTED_STRING_EXPR _ | QUOTED_STRING_ITEM _ -> "string" | LIDENT _ | UIDENT _ | UNDERSCORE -> "name"
  | LABEL _ | OPTLABEL _ -> "label" | _ -> "other")
let rec dump out b = match Lexer.token_with_comments b with
  | Parser.EOF -> Buffer.contents out
  | t ->
    let start = match t with
      | Parser.COMMENT (_, l) -> l.loc_start | Parser.DOCSTRING d -> (Docstrings.docstring_loc d).loc_start | _ -> b.lex_start_p in
    Printf.bprintf out "%s %d %d " (kind t) start.pos_cnum b.lex_curr_p.pos_cnum; dump out b
let () = try while true do
  let file = open_in_bin (read_line ()) in
  Lexer.init ();
  print_endline (try dump (Buffer.create 0) (Lexing.from_channel file) with Lexer.Error _ -> "! a lexical error");
  close_in file
done with End_of_file -> ()`

func ocamlCommand(dir string) (*exec.Cmd, error) {
	if err := install.Command("ocaml", "ocaml"); err != nil {
		return nil, err
	}
	libraries, err := install.Debian("ocaml-compiler-libs")
	if err != nil {
		return nil, err
	}
	program := filepath.Join(dir, "tokens.ml")
	return exec.Command("ocaml", "-w", "-a", "-I", "+compiler-libs", "-I", filepath.Join(libraries, "usr/lib/ocaml/compiler-libs"),
		"ocamlcommon.cma", program), install.WriteFile(program, []byte(ocamlProgram))
}

// The lexer passes over line numbers, and does not know cppo's lines or the toplevel's.
var ocamlDirective = regexp.MustCompile(`(?m)^#.*`)

// Any word can be part of an attribute's name, as in [@@@end].
var ocamlAttribute = regexp.MustCompile(`[@%](\w+\.)*$`)

func ocamlLabels(text []byte, tokens []Mark) ([]Mark, error) {
	c := newCanvas(len(text))
	for _, token := range tokens {
		switch {
		case token.Label != "other":
			c.paint(token.Start, token.End, token.Label)
		case !startsWord(text[token.Start:]):
		case ocamlAttribute.Match(text[max(token.Start-32, 0):token.Start]):
			c.paint(token.Start, token.End, "name")
		default:
			c.paint(token.Start, token.End, "keyword")
		}
	}
	paintDirectives(c, text, ocamlDirective)
	return c.marks(), nil
}
