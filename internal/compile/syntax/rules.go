package syntax

// MaxActions bounds the work that one token can cause.
const MaxActions = 8

func (p *parser) rule() *Rule {
	rule := &Rule{Kind: p.name("a kind", ruleForm)}
	if p.accept("as") {
		rule.Class = p.class()
	}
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
	if rule.FollowedBy != nil {
		p.failf(start.To(p.last), "join the two patterns into one", "a rule has only one `followed by`")
	}
	rule.FollowedBy, rule.NotFollowedBy = p.choice(), negated
}

var modeVerbs = map[string]Verb{"push": Push, "switch": Switch, "queue": Queue}

func (p *parser) action() Action {
	var action Action
	start := p.token.span
	verb, takesMode := modeVerbs[p.token.text]
	switch {
	case takesMode:
		form := "write: -> " + p.advance().text + " MODE"
		action = Action{Verb: verb, Target: p.name("a mode's name", form)}
	case p.accept("pop"):
		if action.Verb = Pop; p.accept("all") {
			action.Verb = PopAll
		}
	case p.accept("embed"):
		const form = "write: -> embed LANGUAGE up to PATTERN"
		action = Action{Verb: Embed, Captured: p.accept("$")}
		action.Target = p.name("a language's name", form)
		p.expect("up", form)
		p.expect("to", form)
		action.UpTo = p.choice()
		if p.is(",") {
			p.failf(p.token.span, "put the other actions before it", "`embed` must be a rule's last action")
		}
	default:
		p.unexpected("an action", "the actions are push MODE, pop, pop all, switch MODE, queue MODE and embed")
	}
	action.Span = start.To(p.last)
	return action
}
