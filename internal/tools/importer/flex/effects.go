package flex

import (
	"slices"
	"strconv"
	"strings"

	"github.com/lexls/lexls/internal/compile/syntax"
	"github.com/lexls/lexls/internal/tools/importer/model"
)

// modeOf returns the mode of a start condition.
func modeOf(in *condition) string {
	switch in.name {
	case initial:
		return model.MainMode
	case model.MainMode:
		return "main-condition"
	}
	return in.name
}

// unsupported says what becomes of each effect that lexls has no action for.
var unsupported = map[string]string{
	"REJECT":     "REJECT is left out, so the rule always takes its match",
	"yymore":     "yymore is left out, so this match and the next are two tokens",
	"input":      "the action reads on with input(); lexls scans that text by the rules",
	"unput":      "unput is left out, so the text that it puts back is not scanned",
	"yyless":     "yyless is left out, so the token keeps all of its match",
	"yy_set_bol": "yy_set_bol is left out, so ^ holds only at the start of a line",
	"goto":       "the action jumps to code outside it, which is left out",
	"recursion":  "a function that steers the scanner calls itself; that call is left out",
	"#if":        "the action has too many #if lines to read it for each choice",
}

func (c *converter) convertAction(e *entry) {
	paths := e.behaviour.paths
	chosen := c.modeActions(e, paths[0])
	differ := false
	for _, effects := range paths[1:] {
		actions := c.modeActions(e, effects)
		if differ = differ || !slices.Equal(actions, chosen); len(chosen) == 0 {
			chosen = actions
		}
	}
	switch {
	case !differ:
	case isMark(e.rule.head) || leaves(chosen):
		c.warnOnce(e, "branch", "the action changes the start condition only in some cases; here it always does")
	default:
		chosen = nil
		c.warnOnce(e, "branch", "the action changes the start condition only in some cases; here it never does")
	}
	if e.out.Actions = chosen; len(chosen) > syntax.MaxActions {
		e.out.Actions = chosen[:syntax.MaxActions]
		c.warnOnce(e, "actions", "the action changes the start condition more often than the limit of %d times", syntax.MaxActions)
	}
	others := func(effects []effect) []effect {
		return slices.DeleteFunc(slices.Clone(effects), func(f effect) bool { return changesCondition(f) || c.keepsLineStart(e, f) })
	}
	first := others(paths[0])
	if len(first) == 1 && !slices.ContainsFunc(paths, func(effects []effect) bool { return !slices.Equal(others(effects), first) }) && c.putBack(e, first[0]) {
		return
	}
	for _, f := range others(slices.Concat(paths...)) {
		if f.verb == "input" && e.rule.trail == nil && !e.anchored {
			if e.guessed = readingOn(e.rule.head); e.guessed != nil {
				c.warnOnce(e, f.verb, "the action reads on with input(); the rest of this pattern is a guess at how far")
			}
		}
		c.warnOnce(e, f.verb, "%s", unsupported[f.verb])
	}
}

// keepsLineStart reports whether an effect is a yy_set_bol that no rule can see, or that says what lexls takes for granted.
func (c *converter) keepsLineStart(e *entry, f effect) bool {
	return f.verb == "yy_set_bol" && (!c.anchors || f.argument == "1" && edgeBytes(e.rule.head, true).Minus(model.NewSet('\n', '\n', '\r', '\r')) == nil)
}

// isMark reports whether p is a few fixed texts, such as open a string, and no name or number.
func isMark(p *model.Pattern) bool {
	_, most := lengths(p)
	return most != model.Unbounded
}

func leaves(actions []model.Action) bool {
	return len(actions) == 1 && (actions[0].Verb == "pop" || actions[0] == model.Action{Verb: "switch", Mode: model.MainMode})
}

// modeActions returns what a path does to the stack of start conditions, in as few steps as it takes.
func (c *converter) modeActions(e *entry, effects []effect) (actions []model.Action) {
	for _, f := range effects {
		if !changesCondition(f) {
			continue
		}
		next := model.Action{Verb: f.verb}
		if in := c.target(f); in != nil {
			next.Mode = modeOf(in)
		} else if f.verb != "pop" {
			next.Mode = model.MainMode
			c.warnOnce(e, "computed", "the start condition %.40q is computed; INITIAL stands in for it", f.argument)
		}
		actions = append(actions, next)
	}
	if len(actions) > 0 && len(e.conditions) == 1 && actions[0] == (model.Action{Verb: "switch", Mode: modeOf(e.conditions[0])}) {
		return actions[1:]
	}
	return actions
}

// readingOn guesses what an action that calls input() takes, from the mark that its rule matches.
func readingOn(head *model.Pattern) *model.Pattern {
	var choices []*model.Pattern
	if set := singleSet(head); set != nil && set.Minus(model.NewSet('"', '"', '\'', '\'')) == nil {
		for _, quote := range slices.Compact(slices.Clone(set)) {
			mark, escape := model.Literal(string(quote), false), model.Sequence(model.Literal(`\`, false), model.Chars(model.Any))
			plain := model.Chars(model.NewSet(quote, quote, '\\', '\\').Not())
			choices = append(choices, model.Sequence(mark, model.Repeat(model.Choice(plain, escape), 0, model.Unbounded), mark))
		}
		return model.Choice(choices...)
	}
	switch closer, ok := commentEnds[head.Resolved().Text]; {
	case !ok:
		return nil
	case closer == "\n":
		return model.Sequence(head, model.Repeat(model.Chars(newline.Not()), 0, model.Unbounded))
	default:
		return model.Sequence(head, model.Cut, model.Until(model.Literal(closer, false)))
	}
}

var commentEnds = map[string]string{"/*": "*/", "(*": "*)", "{-": "-}", "<!--": "-->", "//": "\n", "--": "\n", "#": "\n"}

// putBack carries over a yyless or an unput that gives back a fixed part of the match, which is then a trailing context.
func (c *converter) putBack(e *entry, f effect) bool {
	if f.verb == "unput" && (f.argument == "*yytext" || f.argument == "yytext[0]") && singleSet(e.rule.head) != nil {
		f = effect{verb: "yyless", argument: "0"}
	}
	count, fromEnd := strings.CutPrefix(f.argument, "yyleng-")
	n, err := strconv.Atoi(count)
	if f.verb != "yyless" || err != nil || n < 0 || e.rule.trail != nil {
		return false
	}
	if n == 0 {
		e.givesBack = !fromEnd
		return true
	}
	list := ends(flattened(e.rule.head), fromEnd)
	cut := 0
	for ; n > 0 && cut < len(list); cut++ {
		least, most := lengths(list[cut])
		if n -= least; least != most {
			return false
		}
	}
	if fromEnd {
		slices.Reverse(list)
		cut = len(list) - cut
	}
	head, trail := model.Sequence(list[:cut]...), model.Sequence(list[cut:]...)
	// Flex decides whether a line starts before the action runs.
	if n != 0 || head.Nullable || c.anchors && edgeBytes(head, true).Union(edgeBytes(trail, true)).Has('\n') {
		return false
	}
	if trail != model.Empty {
		e.rule.head, e.rule.trail, e.searches = head, trail, false
	}
	return true
}

// flattened is items, with the definitions that are sequences opened.
func flattened(p *model.Pattern) (list []*model.Pattern) {
	for _, item := range items(p) {
		if inner := item.Resolved(); item != inner && (inner.Op == model.OpSequence || inner.Op == model.OpLiteral) {
			list = append(list, flattened(inner)...)
		} else {
			list = append(list, item)
		}
	}
	return list
}
