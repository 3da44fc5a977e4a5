package syntax

// These bound the work that one token can cause.
const (
	MaxActions        = 8
	MaxRuleConditions = 4
)

// kind reads "KIND [as CLASS]".
func (p *parser) kind(form string) *Rule {
	rule := &Rule{Kind: p.name("a kind", form)}
	if p.accept("as") {
		rule.Class = p.class()
	}
	rule.Span = rule.Kind.Span.To(p.last)
	return rule
}

func (p *parser) rule() *Rule {
	rule := p.kind(ruleForm)
	p.expect("=", ruleForm)
	rule.Pattern = p.choice()
	for p.atCondition() {
		p.condition(rule)
	}
	for more := p.accept("->"); more; more = p.accept(",") {
		if len(rule.Actions) == MaxActions {
			p.failf(p.token.span, "use fewer", "a rule has more than the limit of %d actions", MaxActions)
		}
		rule.Actions = append(rule.Actions, p.action())
	}
	rule.Span = rule.Kind.Span.To(p.last)
	return rule
}

func (p *parser) class() Word {
	const form = "a class is a token type and any modifiers, as in: string.escape"
	class := p.name("a class", form)
	for p.accept(".") {
		modifier := p.name("a modifier", form)
		class = Word{class.Text + "." + modifier.Text, class.Span.To(modifier.Span)}
	}
	return class
}

func (p *parser) atCondition() bool {
	switch next := p.peek; {
	case p.is("not"):
		return next().text == "followed" || next().text == "after" && !p.lets["after"] || !p.lets["not"]
	case p.is("followed"):
		return next().text == "by" || !p.lets["followed"]
	}
	return p.isKeyword("after")
}

func (p *parser) condition(rule *Rule) {
	const form = "a condition is [not] followed by PATTERN, or [not] after KIND"
	start := p.token.span
	negated := p.accept("not")
	if p.accept("after") {
		if rule.After != nil {
			p.failf(start.To(p.last), "list the kinds in one, with |", "a rule has only one `after`")
		}
		rule.After, rule.NotAfter = p.names("a kind", form), negated
		return
	}
	p.expect("followed", form)
	p.expect("by", form)
	switch {
	case rule.FollowedBy == nil:
		rule.FollowedBy, rule.NotFollowedBy = p.choice(), negated
	case 1+len(rule.Further) == MaxRuleConditions:
		p.failf(start.To(p.last), "join those that say `not` into one, with |", "a rule has more than the limit of %d `followed by` conditions", MaxRuleConditions)
	default:
		rule.Further = append(rule.Further, Condition{p.choice(), negated})
	}
}
