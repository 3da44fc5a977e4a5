package model

import "slices"

// SeparateGaps gives the white space in SKIP: SPACES | COMMENT a rule with no class. Editors would take it for a comment.
func (g *Grammar) SeparateGaps() {
	var rules []*Rule
	for _, r := range g.Modes[0].Rules {
		rules = append(rules, withoutGaps(r)...)
	}
	g.Modes[0].Rules = rules
}

func withoutGaps(r *Rule) []*Rule {
	if r.Class != "comment" || r.Pattern == nil || r.Pattern.Op != OpChoice || r.Pattern.Nullable || r.Pattern.Size > maxGuessedSize || len(r.Actions) > 0 {
		return []*Rule{r}
	}
	comments := slices.DeleteFunc(slices.Clone(r.Pattern.Parts), isGap)
	gaps := slices.DeleteFunc(slices.Clone(r.Pattern.Parts), func(p *Pattern) bool { return !isGap(p) })
	if len(comments) == 0 || len(gaps) == 0 {
		return []*Rule{r}
	}
	comment := *r // another mode may share r
	comment.Pattern = Choice(comments...)
	kind := r.Kind
	if kind == "comment" { // which is a class too
		kind = "space"
	}
	return []*Rule{&comment, {Kind: kind, Pattern: Choice(gaps...), FollowedBy: r.FollowedBy, NotFollowedBy: r.NotFollowedBy}}
}

// isGap reports whether p is only white space, with the backslash that may join two lines.
func isGap(p *Pattern) bool { return within(allChars(p).Minus(NewSet('\\', '\\')), blank) }
