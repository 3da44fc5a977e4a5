package fresh

import (
	"fmt"
	"slices"
	"testing"
	"time"
)

var twoParts = Job{Passes: 2, Parts: []Part{
	{Language: "a", Texts: [][]byte{[]byte("x"), []byte("xyz")}},
	{Language: "b", Texts: [][]byte{[]byte("xy")}},
}}

func TestOnlyTheFirstPassLoadsAndIsTimedWithIt(t *testing.T) {
	const loading = 20 * time.Millisecond
	var steps []string
	result, err := twoParts.Time(func(part Part) (Scan, error) {
		steps = append(steps, "load "+part.Language)
		time.Sleep(loading)
		return func(i int) (int, error) {
			steps = append(steps, fmt.Sprint(part.Language, i))
			return len(part.Texts[i]), nil
		}, nil
	})
	if want := []string{"load a", "a0", "a1", "load b", "b0", "a0", "a1", "b0"}; err != nil || !slices.Equal(steps, want) {
		t.Fatalf("got %q, %v; want %q", steps, err, want)
	}
	if result.Tokens != 6 || len(result.Passes) != 2 || result.Passes[0] < 2*loading {
		t.Errorf("got %+v", result)
	}
}

func TestPassesThatDisagreeFail(t *testing.T) {
	calls := 0
	_, err := twoParts.Time(func(Part) (Scan, error) {
		return func(int) (int, error) { calls++; return calls, nil }, nil
	})
	if err == nil {
		t.Error("no error")
	}
}
