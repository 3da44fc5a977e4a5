package languages

import (
	"fmt"
	"regexp"

	"github.com/alecthomas/chroma/v2"
	"github.com/alecthomas/chroma/v2/lexers"

	"github.com/lexls/lexls/conformance/internal/compare"
)

// A second opinion is another highlighter, for a language that has no oracle. It judges only
// comments and strings, rejects no file, and can be wrong.

// opinionRules stand in for the standard ones. Highlighters differ on white space and on what is a regex.
var opinionRules = map[string]rule{
	"comment":        {Accept: comment, Shape: colour},
	"string":         {Accept: str | compare.Regexp, Shape: colour},
	compare.GapLabel: {Accept: compare.Any &^ (comment | str | compare.Regexp), Shape: colour},
}

// shikiOpinion runs the TextMate grammar that Shiki has under this id.
func shikiOpinion(id string) *Oracle {
	oracle := nodeOracle("textmate.cjs", inUTF16, []string{"tm-grammars@1.32.22", "vscode-textmate@9.4.0", "vscode-oniguruma@2.0.1"}, id)
	oracle.Name, oracle.IsOpinion = "Shiki's TextMate grammar", true
	return oracle
}

// A correction is a place where the specification is against a second opinion. Where the opinion gives
// the start of the pattern's group the label from, the group gets the label to. Code has the label "".
type correction struct {
	pattern, from, to string
}

func corrected(opinion *Oracle, corrections ...correction) *Oracle {
	patterns := make([]*regexp.Regexp, len(corrections))
	for i, c := range corrections {
		patterns[i] = regexp.MustCompile(c.pattern)
	}
	opinion.refine = func(text []byte, marks []Mark) ([]Mark, error) {
		labels := LabelEachByte(marks, len(text))
		for n, c := range corrections {
			for _, found := range patterns[n].FindAllSubmatchIndex(text, -1) {
				if group := labels[found[2]:found[3]]; group[0] == c.from {
					for i := range group {
						group[i] = c.to
					}
				}
			}
		}
		marks = nil
		for at, label := range labels {
			if label != "" && at > 0 && label == labels[at-1] {
				marks[len(marks)-1].End++
			} else if label != "" {
				marks = append(marks, Mark{at, at + 1, label})
			}
		}
		return marks, nil
	}
	return opinion
}

// chromaOpinion runs chroma's lexer of this name.
func chromaOpinion(name string) *Oracle {
	return &Oracle{Name: "chroma", IsOpinion: true, lex: func(text []byte) ([]Mark, error) {
		lexer := lexers.Get(name)
		if lexer == nil {
			panic("chroma has no lexer called " + name)
		}
		tokens, err := chroma.Tokenise(lexer, &chroma.TokeniseOptions{State: "root"}, string(text))
		if err != nil {
			return nil, err
		}
		var marks []Mark
		at := 0
		for _, token := range tokens {
			// A lexer may add a last line end.
			start, end := at, min(at+len(token.Value), len(text))
			if string(text[start:end]) != token.Value[:end-start] {
				return nil, fmt.Errorf("chroma changes the text at byte %d", start)
			}
			at = end
			switch label, last := chromaLabel(token.Type), len(marks)-1; {
			case label == "":
			case last >= 0 && marks[last].End == start && marks[last].Label == label:
				marks[last].End = end
			default:
				marks = appendMark(marks, start, end, label)
			}
		}
		return marks, nil
	}}
}

func chromaLabel(t chroma.TokenType) string {
	switch {
	case t == chroma.Error, t == chroma.StringInterpol, t == chroma.StringSymbol, t == chroma.StringAffix, t.InSubCategory(chroma.CommentPreproc):
		return "unjudged"
	case t.InCategory(chroma.Comment):
		return "comment"
	case t.InSubCategory(chroma.String):
		return "string"
	}
	return ""
}
