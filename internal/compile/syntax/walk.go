package syntax

// Rules lists all that names a kind in the file: its rules, their parts, and what an else takes.
func (f *File) Rules() (rules []*Rule) {
	var addParts func(*Pattern)
	addParts = func(p *Pattern) {
		if p == nil {
			return
		}
		if p.Op == Part {
			rules = append(rules, p.Rule)
		}
		for _, part := range p.Parts {
			addParts(part)
		}
	}
	for _, let := range f.Lets {
		addParts(let.Pattern)
	}
	for _, mode := range f.Modes {
		for _, entry := range mode.Entries {
			if entry.Rule != nil {
				rules = append(rules, entry.Rule)
				addParts(entry.Rule.Pattern)
			}
		}
		if mode.Else != nil && mode.Else.Taken != nil {
			rules = append(rules, mode.Else.Taken)
		}
	}
	return rules
}

// Bases lists the names that the file extends and uses.
func (f *File) Bases() []string {
	if f.Extends.Text == "" {
		return texts(f.Uses)
	}
	return append(texts(f.Uses), f.Extends.Text)
}
