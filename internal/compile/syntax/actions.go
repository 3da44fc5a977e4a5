package syntax

import "unicode/utf8"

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
		action = p.embed()
	case p.accept("stand"):
		action = p.stand()
	default:
		p.unexpected("an action", "the actions are push MODE, pop, pop all, switch MODE, queue MODE, stand for and embed")
	}
	action.Span = start.To(p.last)
	return action
}

func (p *parser) guest(form string) Action {
	action := Action{Verb: Embed, Captured: p.accept("$")}
	action.Target = p.name("a language's name", form)
	return action
}

func (p *parser) embed() Action {
	const form = "write: -> embed LANGUAGE up to PATTERN"
	action := p.guest(form)
	if p.accept("balanced") {
		const form = "write: -> embed LANGUAGE balanced to END up to LIMIT; the limit ends it where END is missing"
		p.expect("to", form)
		p.beforeUpTo = true
		action.Balanced = p.choice()
		p.beforeUpTo = false
		p.expect("up", form)
	} else {
		p.expect("up", form)
	}
	p.expect("to", form)
	action.UpTo = p.choice()
	if p.is(",") {
		p.failf(p.token.span, "put the other actions before it", "`embed` must be a rule's last action")
	}
	return action
}

func (p *parser) stand() Action {
	const form = `write: -> stand for "x"`
	if p.expect("for", form); p.token.kind != literalToken {
		p.unexpected("a literal", form)
	}
	literal := p.literal()
	if utf8.RuneCountInString(literal.Text) != 1 || literal.Text == "\x00" {
		p.failf(literal.Span, "choose one that is like what the mark puts out, such as a letter", "a token can stand for just one character")
	}
	return Action{Verb: Stand, Target: Word{literal.Text, literal.Span}}
}

func (p *parser) otherwise(mode *Mode) {
	const form = "write: else -> pop, pop all, switch MODE, take KIND or embed LANGUAGE"
	keyword := p.last
	p.expect("->", form)
	var action Action
	switch start := p.token.span; {
	case p.accept("take"):
		action = Action{Verb: Take, Taken: p.kind(form)}
		action.Span = start.To(p.last)
	case p.accept("embed"):
		action = p.elseEmbed(start)
	default:
		if action = p.action(); action.Verb != Pop && action.Verb != PopAll && action.Verb != Switch {
			p.failf(action.Span, form, "`else` can only pop, switch, take or embed")
		}
	}
	if mode.Else != nil {
		p.failf(keyword, "remove one of them", "a mode has only one `else`")
	}
	mode.Else = &action
}

func (p *parser) elseEmbed(start Span) Action {
	const form = "write: else -> embed LANGUAGE, or else -> embed $NAME or take KIND"
	action := p.guest(form)
	if p.is("up") || p.is("balanced") {
		p.failf(p.token.span, "give the mode a rule for that end", "an embedding after `else` ends wherever a rule of the mode matches")
	}
	if p.accept("or") {
		p.expect("take", form)
		action.Taken = p.kind(form)
	} else {
		action.Taken = &Rule{Kind: Word{"text", start}, Span: start.To(p.last)}
	}
	action.Span = start.To(p.last)
	return action
}
