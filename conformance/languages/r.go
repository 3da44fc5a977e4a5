package languages

import (
	"bytes"
	"os"
	"os/exec"
	"strings"

	"github.com/lexls/lexls/corpus"
	"github.com/lexls/lexls/corpus/install"
)

var rLanguage = &Language{
	Name:   "r",
	Chroma: "r",
	Oracle: &Oracle{Name: "R's getParseData", version: rDump, run: runR, refine: labelR},
	Sources: []corpus.Source{
		corpus.DebianSource("r-cran-ggplot2", `/R/.*\.[Rr]$`),
		corpus.Debian("r-cran-mass", `\.[Rr]$`),
		corpus.Debian("r-cran-matrix", `\.[Rr]$`),
		corpus.Debian("r-cran-shiny", `\.[Rr]$`),
		corpus.Debian("r-cran-rcpp", `\.[Rr]$`),
	},
	Slow:       true,
	Contextual: "return",
	Brackets:   "([{",
}

// rDump answers as a script does, with R's names for the tokens. A tab would count as several columns.
const rDump = `for (path in readLines("stdin")) cat(tryCatch({
	lines <- strsplit(chartr("\t\r", "  ", readChar(path, file.size(path))), "\n")[[1]]
	starts <- cumsum(c(0L, nchar(lines) + 1L))
	data <- getParseData(parse(text = lines, keep.source = TRUE))
	data <- data[data$terminal, ]
	paste(data$token, starts[data$line1] + data$col1 - 1L, starts[data$line2] + data$col2)
}, error = function(e) "! syntax error"), "\n")`

func runR(files []corpus.File) ([]Verdict, error) {
	if err := install.Command("Rscript", "r-base-core"); err != nil {
		return nil, err
	}
	cmd := exec.Command("Rscript", "--vanilla", "-e", strings.ReplaceAll(rDump, "\t", ""))
	cmd.Env = append(os.Environ(), "LC_ALL=C.UTF-8")
	return runScript(cmd, files, inCodePoints)
}

var rLabels = labelTable(map[string]string{
	"comment": "COMMENT LINE_DIRECTIVE",
	"string":  "STR_CONST",
	"number":  "NUM_CONST",
	"builtin": "NULL_CONST",
	"keyword": `IF ELSE FOR IN WHILE REPEAT BREAK NEXT FUNCTION '\\'`,
	"name":    "SYMBOL SYMBOL_FORMALS SYMBOL_SUB SYMBOL_FUNCTION_CALL SYMBOL_PACKAGE SLOT PLACEHOLDER",
})

// labelTable turns each label's list of token types into the label of each type.
func labelTable(types map[string]string) map[string]string {
	labels := map[string]string{}
	for label, list := range types {
		for word := range wordSet(list) {
			labels[word] = label
		}
	}
	return labels
}

func labelR(text []byte, tokens []Mark) (marks []Mark, err error) {
	for _, token := range tokens {
		label, word := rLabels[token.Label], text[token.Start:token.End]
		switch {
		case label == "":
			continue
		case label == "number" && word[0] >= 'A': // TRUE, NA, Inf
			label = "builtin"
		case label == "comment":
			token.End = token.Start + len(bytes.TrimSuffix(word, []byte("\r")))
		}
		marks = append(marks, Mark{token.Start, token.End, label})
	}
	return marks, nil
}
