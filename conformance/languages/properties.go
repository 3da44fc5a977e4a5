package languages

import (
	"regexp"

	"github.com/lexls/lexls/corpus"
)

var javaProperties = &Language{
	Name:     "java-properties",
	Chroma:   "properties",
	Oracle:   propertiesOpinion(),
	Sources:  []corpus.Source{corpus.DebianSource("tomcat10", `\.properties$`)},
	Rules:    map[string]rule{"placeholder": {Accept: name}, "scalar": {Accept: name | number}},
	Slow:     true,
	Brackets: "([{",
	Quotes:   `"'`,
}

var (
	propertiesScalar      = regexp.MustCompile(`^(true|false|-?\d+(\.\d+)?)$`)
	propertiesPlaceholder = regexp.MustCompile(`\$\{[\w.:/-]*\}?|\{\d+(,[\w,#. ]*)?\}`)
)

// propertiesOpinion is chroma's, to which a value is one string. The numbers and placeholders in it get labels of their own.
func propertiesOpinion() *Oracle {
	oracle := chromaOpinion("properties")
	oracle.refine = func(text []byte, coarse []Mark) (marks []Mark, _ error) {
		for _, mark := range coarse {
			value, at := text[mark.Start:mark.End], mark.Start
			switch {
			case mark.Label != "string":
			case propertiesScalar.Match(value):
				mark.Label = "scalar"
			default:
				for _, found := range propertiesPlaceholder.FindAllIndex(value, -1) {
					start, end := mark.Start+found[0], mark.Start+found[1]
					marks, at = append(appendMark(marks, at, start, "string"), Mark{start, end, "placeholder"}), end
				}
			}
			marks = appendMark(marks, at, mark.End, mark.Label)
		}
		return marks, nil
	}
	return oracle
}
