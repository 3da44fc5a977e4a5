package testgrammar

import (
	"os/exec"
	"strings"
	"testing"
)

// GoRoot returns the folder of the Go installation, whose files are a corpus of real Go and JSON.
func GoRoot(t testing.TB) string {
	t.Helper()
	output, err := exec.Command("go", "env", "GOROOT").Output()
	if err != nil {
		t.Fatalf("go env GOROOT: %v", err)
	}
	return strings.TrimSpace(string(output))
}
