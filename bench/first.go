package main

import (
	"fmt"
	"strings"

	"github.com/lexls/lexls/bench/internal/fresh"
	"github.com/lexls/lexls/bench/internal/languages"
	"github.com/lexls/lexls/bench/internal/report"
)

const (
	togetherRow = "all together"

	firstColumn  = "First pass"
	usersColumn  = "As a user's grammar"
	secondColumn = "Second pass"
)

// files returns what a language is timed on.
func (b *bench) files(language *languages.Language) (languages.Corpus, error) {
	files, err := language.Draw(b.half())
	return files.Within(languages.Size), err
}

// corpora returns the files of each chosen language.
func (b *bench) corpora() (corpora []languages.Corpus, err error) {
	corpora = make([]languages.Corpus, len(b.languages))
	for i, language := range b.languages {
		if corpora[i], err = b.files(language); err != nil {
			return nil, err
		}
	}
	return corpora, nil
}

func (b *bench) first() ([]*report.Table, error) {
	table := &b.results.first
	*table = report.Table{
		Title:   "A first pass",
		Caption: "`Lexer.Tokens` over each file once, in a fresh process on one core, with compiling. In multiples of go/scanner's speed on Go.",
		Format:  report.Number,
	}
	corpora := &report.Table{Title: "The files", Caption: "What each language is timed on.", Format: report.Count}
	drawn, err := b.corpora()
	if err != nil {
		return nil, err
	}
	if err := b.together(drawn); err != nil {
		return nil, err
	}
	for i, language := range b.languages {
		files := drawn[i]
		if err := b.firstPass(language.Name, files.Bytes(), []fresh.Part{part(language.Name, files)}); err != nil {
			return nil, fmt.Errorf("%s: %w", language.Name, err)
		}
		corpora.Set(language.Name, "KB", float64(files.Bytes())/kb)
		corpora.Set(language.Name, "Files", float64(len(files)))
		corpora.Set(language.Name, "Packages", float64(files.Projects()))
		corpora.Set(language.Name, "KB that both draws may hold", float64(files.Shared().Bytes())/kb)
	}
	return []*report.Table{table, corpora}, nil
}

// together fills the row for all the chosen languages, if several have enough, and says in the caption what it holds.
func (b *bench) together(corpora []languages.Corpus) error {
	parts, size, scarce := equalParts(b.languages, corpora)
	if b.results.scarce = scarce; len(parts) < 2 {
		return nil
	}
	caption := &b.results.first.Caption
	*caption += fmt.Sprintf(" *All together* has %.1f MB of each of %d languages.", float64(size/len(parts))/mb, len(parts))
	if scarce != nil {
		*caption += fmt.Sprintf(" It leaves out those with less than %d MB: %s.", languages.Enough/mb, strings.Join(scarce, ", "))
	}
	return b.firstPass(togetherRow, size, parts)
}

// equalParts takes as much of each language that has enough as the smallest of those has, and names the others.
func equalParts(chosen []*languages.Language, corpora []languages.Corpus) (parts []fresh.Part, size int, scarce []string) {
	each := languages.Size
	for _, files := range corpora {
		if files.Bytes() >= languages.Enough {
			each = min(each, files.Bytes())
		}
	}
	for i, language := range chosen {
		if corpora[i].Bytes() < languages.Enough {
			scarce = append(scarce, language.Name)
			continue
		}
		files := corpora[i].Within(each)
		parts, size = append(parts, part(language.Name, files)), size+files.Bytes()
	}
	return parts, size, scarce
}

// firstPass fills a row. go/scanner is timed again for each, so that both meet the same noise.
func (b *bench) firstPass(row string, size int, parts []fresh.Part) error {
	goFiles, err := b.files(languages.Go)
	if err != nil {
		return err
	}
	copies := make([]fresh.Part, len(parts))
	for i, p := range parts {
		if copies[i], err = asUsersGrammar(p, b.checkout, b.scratch); err != nil {
			return err
		}
	}
	builtIn := b.series("lexls", job(fresh.Tokens, 2, parts...))
	peer := b.series("goscanner", job(fresh.Tokens, 1, part("go", goFiles)))
	users := b.series("lexls", job(fresh.Tokens, 1, copies...))
	if err := b.inTurns(builtIn, peer, users); err != nil {
		return err
	}
	if err := sameTokens(builtIn, users); err != nil {
		return fmt.Errorf("the built-in grammar and its copy differ: %w", err)
	}
	table, yardstick := &b.results.first, megabytesASecond(goFiles.Bytes(), peer.pass(0))
	table.Set(row, firstColumn, megabytesASecond(size, builtIn.pass(0))/yardstick)
	table.Set(row, usersColumn, megabytesASecond(size, users.pass(0))/yardstick)
	table.Set(row, secondColumn, megabytesASecond(size, builtIn.pass(1))/yardstick)
	table.Set(row, "First pass, MB/s", megabytesASecond(size, builtIn.pass(0)))
	table.Set(row, "go/scanner, MB/s", yardstick)
	return nil
}
