import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.EmptyStackException;
import java.util.List;
import org.antlr.v4.Tool;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.LexerInterpreter;
import org.antlr.v4.runtime.LexerNoViableAltException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.ATN;
import org.antlr.v4.runtime.atn.ATNDeserializer;
import org.antlr.v4.runtime.atn.ATNSerializer;
import org.antlr.v4.tool.ANTLRMessage;
import org.antlr.v4.tool.ANTLRToolListener;
import org.antlr.v4.tool.Grammar;
import org.antlr.v4.tool.LexerGrammar;

/**
 * Answers each line with a line. "G PATH" loads a grammar, and gives "ok" or ANTLR's first error.
 * "T BASE64" gives a text's tokens as START:END:NAME in code points, where the name "!" is text that ANTLR rejects.
 */
public final class Oracle {
    private Oracle() {}

    private static final class Scanner extends LexerInterpreter {
        private static final int SKIPPED = Short.MAX_VALUE;
        private static final int ENDLESS = 1000;
        private final StringBuilder out = new StringBuilder();

        Scanner(LexerGrammar g, ATN atn) {
            super(g.fileName, g.getVocabulary(), Arrays.asList(g.getRuleNames()), List.of(), g.modes.keySet(), atn, CharStreams.fromString(""));
        }

        @Override
        public void skip() {
            setType(SKIPPED);
        }

        @Override
        public void notifyListeners(LexerNoViableAltException e) {
            put(_tokenStartCharIndex, Math.min(_input.index() + 1, _input.size()), "!");
        }

        @Override
        public void more() {
            if (_input.index() == _tokenStartCharIndex) {
                throw new IllegalStateException("more, with no text");
            }
            super.more();
        }

        private void put(int start, int end, String name) {
            out.append(start).append(':').append(end).append(':').append(name).append(' ');
        }

        String scan(String text) {
            out.setLength(0);
            setInputStream(CharStreams.fromString(text));
            try {
                int empty = 0;
                Token t = nextToken();
                for (; t.getType() != Token.EOF; t = nextToken()) {
                    if (t.getStopIndex() >= t.getStartIndex()) {
                        String name = getVocabulary().getSymbolicName(t.getType());
                        put(t.getStartIndex(), t.getStopIndex() + 1, name == null ? "" : name);
                        empty = 0;
                    } else if (++empty > ENDLESS) {
                        throw new IllegalStateException("empty tokens without end");
                    }
                }
                if (t.getStartIndex() < _input.size()) { // "more" led to no token
                    put(t.getStartIndex(), _input.size(), "!");
                }
            } catch (EmptyStackException | IllegalStateException e) {
                put(_tokenStartCharIndex, _input.size(), "!");
            }
            return out.toString();
        }
    }

    private static Scanner load(String path) {
        List<String> errors = new ArrayList<>();
        Tool tool = new Tool(new String[] {"-encoding", "UTF-8"});
        tool.inputDirectory = new File(path).getParentFile();
        tool.libDirectory = tool.inputDirectory.getPath();
        tool.addListener(new ANTLRToolListener() {
            @Override
            public void info(String message) {}

            @Override
            public void warning(ANTLRMessage message) {}

            @Override
            public void error(ANTLRMessage message) {
                errors.add(message.getErrorType() + " " + Arrays.toString(message.getArgs()));
            }
        });
        Grammar g = tool.loadGrammar(path);
        LexerGrammar lexer = g instanceof LexerGrammar own ? own : g.implicitLexer;
        if (!errors.isEmpty() || lexer == null) {
            throw new IllegalArgumentException(errors.isEmpty() ? "no lexer" : errors.get(0));
        }
        return new Scanner(lexer, new ATNDeserializer().deserialize(ATNSerializer.getSerialized(lexer.atn).toArray()));
    }

    public static void main(String[] args) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        Scanner scanner = null;
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            try {
                if (line.startsWith("G ")) {
                    scanner = load(line.substring(2));
                    System.out.println("ok");
                } else {
                    System.out.println("ok " + scanner.scan(new String(Base64.getDecoder().decode(line.substring(2)), StandardCharsets.UTF_8)));
                }
            } catch (RuntimeException | StackOverflowError e) {
                System.out.println(e.toString().replace('\n', ' '));
            }
        }
    }
}
