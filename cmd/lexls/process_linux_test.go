package main

import (
	"fmt"
	"io"
	"os"
	"os/exec"
	"strings"
	"testing"

	"golang.org/x/sys/unix"
)

func program(t *testing.T, args ...string) *exec.Cmd {
	t.Helper()
	self, err := os.Executable()
	if err != nil {
		t.Fatal(err)
	}
	cmd := exec.CommandContext(t.Context(), self, args...)
	cmd.Env = append(os.Environ(), asProgram+"=1", "GORACE=atexit_sleep_ms=0")
	return cmd
}

type endless struct{}

func (endless) Read(p []byte) (int, error) { return copy(p, strings.Repeat("let 1\n", 100)), nil }

func TestAClosedPipeEndsQuietly(t *testing.T) {
	inProject(t)
	for line, want := range map[string]int{"highlight -l calc -": 0, "tokens -l calc -": 0, "languages": 0, "test a.calc": 1} {
		r, w, err := os.Pipe()
		if err != nil {
			t.Fatal(err)
		}
		r.Close()
		var stderr strings.Builder
		cmd := program(t, strings.Fields(line)...)
		cmd.Stdin, cmd.Stdout, cmd.Stderr = endless{}, w, &stderr
		cmd.Run()
		w.Close()
		if cmd.ProcessState.ExitCode() != want || stderr.Len() > 0 {
			t.Errorf("%s: %v, with %q", line, cmd.ProcessState, &stderr)
		}
	}
}

// onTerminal runs a command with a pseudo-terminal as its output.
func onTerminal(t *testing.T, args ...string) string {
	t.Helper()
	master, err := os.OpenFile("/dev/ptmx", os.O_RDWR|unix.O_NOCTTY, 0)
	if err != nil {
		t.Skip("no pseudo-terminal:", err)
	}
	defer master.Close()
	unix.IoctlSetPointerInt(int(master.Fd()), unix.TIOCSPTLCK, 0)
	number, _ := unix.IoctlGetInt(int(master.Fd()), unix.TIOCGPTN)
	screen, err := os.OpenFile(fmt.Sprint("/dev/pts/", number), os.O_RDWR|unix.O_NOCTTY, 0)
	if err != nil {
		t.Fatal(err)
	}
	run(args, newEnvironment(nil, screen, screen))
	screen.Close()
	shown, _ := io.ReadAll(master) // it ends with EIO
	return string(shown)
}

func TestColourOnATerminal(t *testing.T) {
	inProject(t)
	for _, c := range []struct {
		noColor, term, flag string
		want                bool
	}{
		{"", "xterm", "auto", true},
		{"1", "xterm", "auto", false},
		{"", "dumb", "auto", false},
		{"1", "dumb", "always", true},
		{"", "xterm", "never", false},
	} {
		t.Setenv("NO_COLOR", c.noColor)
		t.Setenv("TERM", c.term)
		shown := onTerminal(t, "highlight", "--color", c.flag, "a.calc", "a.calc")
		if strings.Contains(shown, "\x1b[") != c.want || strings.Count(shown, "==> a.calc <==") != 2 {
			t.Errorf("%+v: got %q", c, shown)
		}
	}
}

// Each driver prints what its shell offers for the line in $LINE.
var completionDrivers = map[string]string{
	"bash": `eval "$(lexls completion bash)"; read -ra COMP_WORDS <<<"$LINE"; COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
		_lexls; echo "${COMPREPLY[@]}"`,
	"fish": `lexls completion fish | source; complete -C "$LINE" | string replace -r '\t.*' ''`,
	"zsh": `zmodload zsh/zpty; zpty z zsh -f -i
		zpty -w z 'autoload compinit; compinit -u -C; eval "$(lexls completion zsh)"; bindkey -e'
		zpty -w z "$LINE"$'\t\C-a'"print -r -- GOT'': "
		zpty -r z out '*GOT: *'$'\n'; print -r -- ${${=out##*GOT: }[-1]}`,
}

func TestCompletion(t *testing.T) {
	inProject(t)
	writeFile(t, ".lexls/$(touch expanded).lexls", "")
	self := program(t)
	bin := t.TempDir()
	if err := os.Symlink(self.Path, bin+"/lexls"); err != nil {
		t.Fatal(err)
	}
	for shell, driver := range completionDrivers {
		t.Run(shell, func(t *testing.T) {
			if _, err := exec.LookPath(shell); err != nil {
				t.Skip(shell, "is not installed")
			}
			for line, want := range map[string]string{
				"lexls hig":                   "highlight",
				"lexls tokens a.calc --for":   "--format",
				"lexls tokens --format j":     "json",
				"lexls highlight -l ca":       "calc",
				"lexls highlight --theme emb": "ember",
				"lexls highlight --theme a.c": "a.calc",
				"lexls highlight --markup p":  "pygments",
				"lexls completion f":          "fish",
			} {
				cmd := exec.CommandContext(t.Context(), shell, "-c", driver)
				cmd.Env = append(self.Env, "PATH="+bin+":"+os.Getenv("PATH"), "LINE="+line, "HOME="+bin, "TERM=xterm")
				out, err := cmd.CombinedOutput()
				if got := strings.TrimSpace(string(out)); got != want {
					t.Errorf("%s: got %q, %v; want %q", line, got, err, want)
				}
			}
		})
	}
	if _, err := os.Stat("expanded"); err == nil {
		t.Error("a shell expanded a language's name")
	}
}
