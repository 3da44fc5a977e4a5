package languages

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	"github.com/lexls/lexls/corpus"
	"github.com/lexls/lexls/corpus/install"
)

const zigPackage = "zig=0.15.2"

var zig = &Language{
	Name:       "zig",
	Chroma:     "zig",
	Oracle:     zigOracle(),
	Slow:       true,
	Sources:    []corpus.Source{corpus.Conda(zigPackage, `^lib/zig/.*\.(zig|zon)$`)},
	Contextual: "async await usingnamespace",
	Brackets:   "([{",
	Quotes:     `"'`,
}

const zigDump = `const std = @import("std");
pub fn main() !void {
    var buffers: [2][4096]u8 = undefined;
    var in = std.fs.File.stdin().readerStreaming(&buffers[0]);
    var out = std.fs.File.stdout().writerStreaming(&buffers[1]);
    while (try in.interface.takeDelimiter('\n')) |path| {
        var tokens = std.zig.Tokenizer.init(try std.fs.cwd().readFileAllocOptions(std.heap.page_allocator, path, 1 << 30, null, .@"1", 0));
        var t = tokens.next();
        while (t.tag != .eof) : (t = tokens.next()) try out.interface.print("{t} {d} {d} ", .{ t.tag, t.loc.start, t.loc.end });
        try out.interface.writeByte('\n');
    }
    try out.interface.flush();
}`

func zigOracle() *Oracle {
	oracle := scriptOracle("std.zig.Tokenizer", nil, inBytes, func(dir string) (*exec.Cmd, error) {
		root, err := install.Conda(zigPackage)
		if err != nil {
			return nil, err
		}
		program := filepath.Join(dir, "dump.zig")
		cmd := exec.Command(filepath.Join(root, "bin", "zig"), "run", program)
		cmd.Env = append(os.Environ(), "ZIG_GLOBAL_CACHE_DIR="+dir, "ZIG_LOCAL_CACHE_DIR="+dir)
		return cmd, install.WriteFile(program, []byte(zigDump))
	})
	oracle.version += zigPackage + zigDump
	oracle.refine = labelZig
	return oracle
}

func labelZig(text []byte, tokens []Mark) ([]Mark, error) {
	for i, token := range tokens {
		label := "punctuation"
		switch kind := token.Label; kind {
		case "invalid":
			return nil, fmt.Errorf("invalid token at byte %d", token.Start)
		case "identifier", "builtin":
			label = "name"
		case "number_literal":
			label = "number"
		case "string_literal", "multiline_string_literal_line", "char_literal":
			label = "string"
		case "doc_comment", "container_doc_comment":
			label = "comment"
		default:
			if strings.HasPrefix(kind, "keyword_") {
				label = "keyword"
			}
		}
		tokens[i].Label = label
	}
	return commentsBetween(false)(text, tokens)
}
