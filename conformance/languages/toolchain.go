package languages

import (
	"os/exec"
	"regexp"
	"strings"
)

// toolchainOracle makes an oracle of a short program that speaks the scripts' protocol, but gives each
// token the name that the toolchain has for it. The function refine then turns those into labels.
func toolchainOracle(name, program string, offsets unit, command func(dir string) (*exec.Cmd, error),
	refine func(text []byte, tokens []Mark) ([]Mark, error)) *Oracle {
	oracle := scriptOracle(name, nil, offsets, command)
	oracle.version += program
	oracle.refine = refine
	return oracle
}

// labelsOf reads lines of the form "LABEL: KIND KIND ...", and returns the label of each kind.
func labelsOf(table string) map[string]string {
	labels := map[string]string{}
	for line := range strings.Lines(table) {
		label, kinds, _ := strings.Cut(line, ":")
		for kind := range strings.FieldsSeq(kinds) {
			labels[kind] = strings.TrimSpace(label)
		}
	}
	return labels
}

func startsWord(token []byte) bool {
	return 'a' <= token[0] && token[0] <= 'z'
}

// paintDirectives makes a preprocessor's lines unjudged, unless they start in a comment or a string.
func paintDirectives(c *canvas, text []byte, directive *regexp.Regexp) {
	for _, line := range directive.FindAllIndex(text, -1) {
		if label := c.labels[c.owner[line[0]]]; label != "comment" && label != "string" {
			c.paint(line[0], line[1], "unjudged")
		}
	}
}
