package dfa

// A keyed is a map from keys, which are hashes already, to values that know their own.
type keyed[T any, P interface {
	*T
	key() Key
}] struct {
	slots []P
	count int
}

// slot returns where the value with this key is, or else where put would place it.
func (m *keyed[T, P]) slot(key Key) *P {
	if 2*m.count >= len(m.slots) {
		m.grow()
	}
	for i := key.a; ; i++ {
		if slot := &m.slots[i&uint64(len(m.slots)-1)]; *slot == nil || (*slot).key() == key {
			return slot
		}
	}
}

// put fills an empty slot.
func (m *keyed[T, P]) put(slot *P, value P) { *slot, m.count = value, m.count+1 }

func (m *keyed[T, P]) grow() {
	old := m.slots
	m.slots, m.count = make([]P, max(4*len(old), 256)), 0
	for _, value := range old {
		if value != nil {
			m.put(m.slot(value.key()), value)
		}
	}
}
