package languages

import (
	"bytes"

	hashicorp "github.com/hashicorp/hcl/v2"
	"github.com/hashicorp/hcl/v2/hclsyntax"

	"github.com/lexls/lexls/conformance/internal/compare"
	"github.com/lexls/lexls/corpus"
)

var hcl = &Language{
	Name:   "hcl",
	Chroma: "terraform",
	Oracle: &Oracle{Name: "hclsyntax", lex: lexHCL},
	Sources: []corpus.Source{
		corpus.Debian("golang-github-hashicorp-hcl-v2-dev", `\.(hcl|tf)$`),
		corpus.Debian("golang-github-hashicorp-hcl-dev", `\.(hcl|tf)$`),
		corpus.Debian("golang-github-hashicorp-terraform-json-dev", `\.tf$`),
	},
	Rules: map[string]rule{
		"block":      {Accept: keyword | name},
		"heredoc":    {Accept: name | str, Shape: compare.Cover},
		"bare-label": {Accept: name | str},
	},
	Contextual: "for in if else endif endfor",
	Brackets:   "([{",
	Quotes:     `"`,
}

var hclLabels = map[hclsyntax.TokenType]string{
	hclsyntax.TokenComment:         "comment",
	hclsyntax.TokenIdent:           "name",
	hclsyntax.TokenNumberLit:       "number",
	hclsyntax.TokenOQuote:          "string",
	hclsyntax.TokenCQuote:          "string",
	hclsyntax.TokenQuotedLit:       "string",
	hclsyntax.TokenStringLit:       "string",
	hclsyntax.TokenOHeredoc:        "heredoc",
	hclsyntax.TokenCHeredoc:        "heredoc",
	hclsyntax.TokenTemplateInterp:  "interpolation",
	hclsyntax.TokenTemplateControl: "interpolation",
	hclsyntax.TokenTemplateSeqEnd:  "interpolation",
}

func lexHCL(text []byte) ([]Mark, error) {
	file, faults := hclsyntax.ParseConfig(text, "", hashicorp.InitialPos)
	if faults.HasErrors() {
		return nil, faults
	}
	headers := map[int]string{}
	noteHCLHeaders(headers, file.Body.(*hclsyntax.Body))

	var marks []Mark
	tokens, _ := hclsyntax.LexConfig(text, "", hashicorp.InitialPos)
	for i, token := range tokens {
		start, end, label := token.Range.Start.Byte, token.Range.End.Byte, hclLabels[token.Type]
		switch {
		case label == "name" && headers[start] != "":
			label = headers[start]
		case label == "comment":
			end = start + len(bytes.TrimRight(token.Bytes, "\r\n"))
		case i > 0 && tokens[i-1].Type == hclsyntax.TokenCHeredoc:
			label = "heredoc"
		}
		if last := len(marks) - 1; label == "string" && last >= 0 && marks[last].Label == label && marks[last].End == start {
			marks[last].End = end
		} else if label != "" {
			marks = append(marks, Mark{start, end, label})
		}
	}
	return marks, nil
}

// noteHCLHeaders notes where the types and labels of blocks start.
func noteHCLHeaders(headers map[int]string, body *hclsyntax.Body) {
	for _, block := range body.Blocks {
		headers[block.TypeRange.Start.Byte] = "block"
		for _, label := range block.LabelRanges {
			headers[label.Start.Byte] = "bare-label"
		}
		noteHCLHeaders(headers, block.Body)
	}
}
