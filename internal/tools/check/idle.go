package check

// This file warns of statements and actions that have no effect.

import (
	"slices"

	"github.com/lexls/lexls/internal/compile/grammar"
	"github.com/lexls/lexls/internal/compile/syntax"
)

func (c *checker) checkIdleStatements() {
	if c.hasErrors {
		return
	}
	c.checkDrops()
	if !c.isLibrary() {
		c.checkUses()
		c.checkPauses()
	}
}

func (c *checker) checkDrops() {
	for _, block := range c.grammar.Files[0].Modes {
		for _, prune := range block.Prunes {
			for _, text := range prune.Texts {
				if !c.grammar.Pruning[text.Span] {
					c.remarkf(syntax.Warning, text.Span, "no included or inherited rule of this kind can begin with %s", quote(text.Text)).
						Remedy = "`lexls tokens` shows the kind that such text has; put the `drop` in the mode that scans it"
				}
			}
		}
	}
}

// checkUses warns where an author expects `use` to add rules, as `extends` does.
func (c *checker) checkUses() {
	used, named := c.usedModes(), map[*syntax.Source]bool{}
	for _, link := range c.grammar.Links {
		named[link.Definition.Source] = named[link.Definition.Source] || link.Use.Source != link.Definition.Source
	}
	for _, name := range c.grammar.Files[0].Uses {
		if slices.ContainsFunc(c.grammar.Modes, func(m *grammar.Mode) bool {
			return m.Name == name.Text && !used[m] && !named[m.Span.Source] && !c.owns(m.Span)
		}) {
			c.remarkf(syntax.Warning, name.Span, "the rules of `%s` are never used", name.Text).
				Remedy = "they form a mode of that name: write `include " + name.Text + "` where they should apply"
		}
	}
}

func (c *checker) checkPauses() {
	var embeds, embedsHost bool
	for mode := range c.entered {
		if mode.Else != nil && mode.Else.Verb == syntax.Embed {
			embeds, embedsHost = true, embedsHost || mode.Else.IsHost
		}
	}
	own := c.grammar.Files[0]
	if own.Host.Text != "" && !embedsHost {
		c.remarkf(syntax.Warning, own.Host.Span, "the host is never given any text").Remedy = "write: else -> embed host"
	}
	for action := range actionsIn(own) {
		if action.Verb == syntax.Stand && !embeds {
			c.remarkf(syntax.Warning, action.Span, "no grammar is paused to read what this token stands for").
				Remedy = "`stand for` speaks only to a language after `else -> embed`: add that, or remove the action"
		}
	}
}
