package main

import (
	"errors"
	"fmt"
	"io"
	"math"
	"slices"

	"github.com/lexls/lexls/conformance/internal/compare"
	"github.com/lexls/lexls/conformance/languages"
	"github.com/lexls/lexls/corpus"
	"github.com/lexls/lexls/lexer"
)

// An agreement is the totals of one language's comparison, over the files that its oracle accepts.
type agreement struct {
	bytes, files, cleanFiles, rejectedFiles int
	tokens, differences, invalid            int
	findings                                findings
}

func reportAgreement(out io.Writer, o *options, subjects []*subject) error {
	header := []string{"Oracle", "Corpus", "Files", "Rejected", "Tokens", "Differences", "Agreement", "Files alike", "Invalid"}
	return printTable(out, subjects, header, func(s *subject, r *row) error {
		a, err := measureAgreement(s, o.examples)
		if err != nil {
			return err
		}
		a.findings.print(out, s.Name, o.match)
		a.fill(r, s.Language)
		return nil
	})
}

func (a *agreement) fill(r *row, language *languages.Language) {
	size, files := fmt.Sprintf("%.1f MB", float64(a.bytes)/1e6), fmt.Sprint(a.files)
	if language.Oracle == nil {
		r.cells = append(r.cells, "none", size, files, "-", "-", "-", "-", "-")
	} else {
		r.cells = append(r.cells, language.Oracle.Name, size, files)
		r.add("%d", a.rejectedFiles)
		r.add("%d", a.tokens)
		r.add("%d", a.differences)
		r.cells = append(r.cells, percent(a.tokens-a.differences, a.tokens, 3), percent(a.cleanFiles, a.files, 1))
		r.require(a.tokens > 0, "no token was compared")
	}
	r.add("%d", a.invalid)
	r.require(a.differences*1000 <= a.tokens*language.Tolerance, fmt.Sprintf("agreement is below %g%%", 100-float64(language.Tolerance)/10))
	r.require(a.invalid == 0, "valid files have invalid tokens")
}

// percent rounds down, so that 100% means all.
func percent(part, whole, decimals int) string {
	if whole == 0 {
		return "-"
	}
	if part == whole {
		return "100%"
	}
	scale := int(math.Pow10(decimals))
	return fmt.Sprintf("%.*f%%", decimals, float64(part*100*scale/whole)/float64(scale))
}

// oracleBatch is how many files go to an oracle at once, which bounds the memory for its marks.
const oracleBatch = 2000

func measureAgreement(s *subject, examples int) (*agreement, error) {
	files, err := s.files()
	if err != nil {
		return nil, err
	}
	a := &agreement{findings: findings{limit: examples}}
	err = eachVerdict(s.Language, files, func(file corpus.File, verdict languages.Verdict) error {
		if verdict.Rejected != "" {
			a.rejectedFiles++
			a.findings.rejected(file, verdict.Rejected)
			return nil
		}
		return a.addFile(s, file, verdict.Marks)
	})
	return a, err
}

// eachVerdict visits each file. Where there is no oracle, all files count as valid.
func eachVerdict(language *languages.Language, files []corpus.File, visit func(corpus.File, languages.Verdict) error) error {
	for batch := range slices.Chunk(files, oracleBatch) {
		verdicts := make([]languages.Verdict, len(batch))
		if language.Oracle != nil {
			var err error
			if verdicts, err = language.Oracle.Judge(batch); err != nil {
				return err
			}
		}
		for i, file := range batch {
			if err := visit(file, verdicts[i]); err != nil {
				return fmt.Errorf("%s: %w", file.Path, err)
			}
		}
	}
	return nil
}

func (a *agreement) addFile(s *subject, file corpus.File, marks []languages.Mark) error {
	lx, err := s.lexerFor(file)
	if err != nil {
		return err
	}
	a.files++
	a.bytes += len(file.Text)
	tokens := slices.Collect(lx.Tokens(file.Text))
	for _, token := range tokens {
		if token.Invalid {
			a.invalid++
			a.findings.invalid(file, token)
		}
	}
	if s.Oracle == nil {
		return nil
	}
	spans, err := s.Expect(file.Text, marks)
	if err != nil {
		return err
	}
	categorised, err := s.categorise(file.Text, tokens)
	if err != nil {
		return err
	}
	result, err := compare.Text(file.Text, spans, s.Gap(), categorised)
	a.tokens += result.Tokens
	a.differences += len(result.Differences)
	if len(result.Differences) == 0 {
		a.cleanFiles++
	}
	for i, difference := range result.Differences {
		a.findings.difference(file, difference, tokens[difference.Token], i == 0)
	}
	return err
}

func (s *subject) categorise(text []byte, tokens []lexer.Token) ([]compare.Token, error) {
	categorised := make([]compare.Token, len(tokens))
	inCode := false
	for i, token := range slices.Backward(tokens) {
		categorised[i] = compare.Token{Start: token.Start, End: token.End, Category: compare.CategoryOf(token.Class)}
		if token.Language == s.Name {
			inCode = token.Kind == s.CodeBefore
		}
		if s.isHosts(token) && !inCode {
			categorised[i].Category = compare.Embedded
		}
	}
	if !s.Embeds || s.Host != nil {
		return categorised, nil
	}
	renamed, err := s.renamed()
	if err != nil {
		return nil, err
	}
	again := slices.Collect(renamed.Tokens(text))
	if !slices.EqualFunc(again, tokens, func(a, b lexer.Token) bool { return a.End == b.End && a.Class == b.Class }) {
		return nil, errors.New("the grammar gives other tokens under another name")
	}
	for i, token := range again {
		if token.Language != renamed.Name() {
			categorised[i].Category = compare.Embedded
		}
	}
	return categorised, nil
}
