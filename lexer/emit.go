package lexer

import "slices"

// An event is an entry that puts tokens out, with the offset of its byte from the cursor in place of its row.
type event uint32

func (e entry) event(offset int) event { return event(e&^0xffff) | event(offset) }

// A stretch is what the table has found since the cursor last moved.
type stretch struct {
	read, count int
	events      [laneBytes + 8]event // the vector loop writes eight at a time
}

// emit turns events into records. origin is the end of the byte at offset 0.
func (s *scanner) emit(events []event, origin int) {
	if len(events) == 0 {
		return
	}
	records := slices.Grow(s.records, maxPendingTokens*len(events))
	for {
		n := emitSingles(records[len(records):cap(records)], events, s.outputs, origin)
		if records, events = records[:len(records)+n], events[n:]; len(events) == 0 {
			break
		}
		tokens := s.outputs[events[0]>>16:]
		for _, token := range tokens[:1+tokens[0].later] {
			records = append(records, token.record(origin+int(uint16(events[0]))))
		}
		events = events[1:]
	}
	last := &records[len(records)-1]
	s.records, s.pos, s.state = records, last.End, last.Shape.Next
}

// emitSingles does the events up to the first that has several tokens, and returns their number.
// It stays a function of its own so that its loop fits the registers.
//
//go:noinline
func emitSingles(records []Record, events []event, outputs []emission, origin int) int {
	records = records[:len(events)]
	for i, e := range events {
		token := outputs[e>>16]
		if token.later > 0 {
			return i
		}
		records[i] = token.record(origin + int(uint16(e)))
	}
	return len(events)
}

func (e emission) record(now int) Record {
	return Record{now + int(e.end), now + int(e.lookahead), e.shape}
}
