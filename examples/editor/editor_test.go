package main

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/gdamore/tcell/v2"

	"github.com/lexls/lexls/grammars"
)

// The test's own program is the editor that tmux runs.
func TestMain(m *testing.M) {
	if os.Getenv("BE_THE_EDITOR") != "" {
		main()
		return
	}
	m.Run()
}

type terminal struct {
	*testing.T
	socket string
}

func start(t *testing.T, path string) terminal {
	if _, err := exec.LookPath("tmux"); err != nil {
		t.Skip("tmux is not installed")
	}
	self, err := os.Executable()
	if err != nil {
		t.Fatal(err)
	}
	term := terminal{t, filepath.Join(t.TempDir(), "tmux")}
	term.tmux("new-session", "-d", "-x", "80", "-y", "12", "env", "BE_THE_EDITOR=1", "LC_ALL=C.UTF-8", "TERM=screen-256color",
		"sh", "-c", `"$0" -theme ansi "$1"; echo "status $?"; read -r _`, self, path)
	t.Cleanup(func() { term.tmux("kill-server") })
	return term
}

func (t terminal) tmux(args ...string) string {
	t.Helper()
	out, err := exec.Command("tmux", append([]string{"-u", "-f", os.DevNull, "-S", t.socket}, args...)...).CombinedOutput()
	if err != nil {
		t.Fatalf("tmux %q: %v: %s", args, err, out)
	}
	return string(out)
}

func (t terminal) press(keys ...string) { t.tmux(append([]string{"send-keys"}, keys...)...) }

// await waits until the screen matches pattern, in which ~ stands for ESC [.
func (t terminal) await(pattern string) {
	t.Helper()
	screen := ""
	for range 3000 {
		screen = strings.ReplaceAll(t.tmux("capture-pane", "-p", "-e"), "\x1b[", "~")
		if regexp.MustCompile(pattern).MatchString(screen) {
			return
		}
		time.Sleep(20 * time.Millisecond)
	}
	t.Fatalf("the screen never matched %s:\n%s", pattern, screen)
}

func write(t *testing.T, name string, text []byte) string {
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, text, 0o644); err != nil {
		t.Fatal(err)
	}
	return path
}

func expectFile(t *testing.T, path string, want []byte) {
	t.Helper()
	if got, err := os.ReadFile(path); err != nil || !bytes.Equal(got, want) {
		t.Errorf("the file has %d bytes from %.60q, want %d from %.60q; %v", len(got), got, len(want), want, err)
	}
}

const function = "func sum(a, b int) string { return `raw` + text(a+b) } // and a comment\n"

func hundredMegabytes() []byte { return bytes.Repeat([]byte(function), 100_000_000/len(function)+1) }

func TestAHundredMegabytesInATerminal(t *testing.T) {
	text := hundredMegabytes()
	path := write(t, "big.go", text)
	term := start(t, path)
	term.await(`^~35mfunc`)
	term.press("`") // Strings and code change places, to the end of the file.
	term.await("^~32m`func sum.*\n(~32m)?func sum")
	term.press("BSpace", "var x = 12", "Enter")
	term.await(`^~35mvar.* x .*~33m12.*\n.*~35mfunc`)
	term.press("C-End", "type T")
	term.await(`~35mtype.*~36mT.*\n.*big.go\*  go  1388891:7`)
	term.press("C-s")
	term.await("saved")
	term.press("C-q")
	term.await("status 0")
	expectFile(t, path, append(append([]byte("var x = 12\n"), text...), "type T"...))
}

func TestEditingInATerminal(t *testing.T) {
	long := strings.Repeat("x", 300)
	path := write(t, "notes", []byte("世界\tb\x1b[2J\xff\r\n"+long+"end\r\n"))
	term := start(t, path)
	term.await("^世界    b\ufffd\\[2J\ufffd\nxxx")
	term.press("Right", "é", "Enter", "DC", "Down", "End")
	term.await("xxend\n")
	term.press("DC", "!", "C-z", "C-q")
	term.await("there are changes")
	term.press("C-s")
	term.await("saved")
	expectFile(t, path, []byte("世é\r\n\tb\x1b[2J\xff\r\n"+long+"end"))
	term.press("?", "C-q", "C-q")
	term.await("status 0")
}

func TestAKeyScansLittleMoreThanTheScreen(t *testing.T) {
	lx, err := grammars.Load("go")
	if err != nil {
		t.Fatal(err)
	}
	text := hundredMegabytes()
	b, err := newBuffer(lx, text)
	if err != nil {
		t.Fatal(err)
	}
	screen := tcell.NewSimulationScreen("")
	if err := screen.Init(); err != nil {
		t.Fatal(err)
	}
	defer screen.Fini()
	e := &editor{buffer: b, view: &view{screen: screen}}
	for _, key := range "x `/*\"" {
		if err := e.press(tcell.NewEventKey(tcell.KeyRune, key, 0)); err != nil {
			t.Fatal(err)
		}
		e.view.draw(b, "")
		// On a busy machine the frame may not have waited for its colours.
		scanned, err := b.draft.Peek(t.Context(), e.view.rows()*len(function))
		if err != nil {
			t.Fatal(err)
		}
		if scanned := scanned.Total().Bytes; scanned == 0 || scanned > len(text)/100 {
			t.Errorf("after %q, %d bytes are scanned", key, scanned)
		}
	}
}
