package languages

import (
	"bytes"
	"os/exec"
	"regexp"
	"strings"

	"github.com/lexls/lexls/corpus"
	"github.com/lexls/lexls/corpus/install"
)

var haskell = &Language{
	Name:   "haskell",
	Chroma: "haskell",
	Oracle: toolchainOracle("GHC's lexer", haskellProgram, inCodePoints, haskellCommand, haskellLabels),
	Sources: []corpus.Source{
		corpus.DebianSource("haskell-lens", `\.hs$`),
		corpus.DebianSource("haskell-aeson", `\.hs$`),
		corpus.DebianSource("haskell-persistent", `\.hs$`),
		corpus.DebianSource("haskell-yesod-core", `\.hs$`),
		corpus.DebianSource("xmonad-contrib", `\.hs$`),
	},
	Slow: true,
	Rules: map[string]rule{
		"qualified": {Accept: name | plain | operator, Shape: pieces},
		"pragma":    {Accept: name | comment, Shape: pieces},
		"quotation": {Accept: name | str, Shape: pieces},
		"wildcard":  {Accept: plain | operator | name | keyword, Shape: colour},
	},
	// These are keywords only with an extension, which a package may turn on for all its files.
	Contextual:  "anyclass capi family forall interruptible mdo pattern role safe stock via",
	Brackets:    "([{",
	Quotes:      `"'`,
	LongComment: "{-",
}

// haskellProgram lexes each file with the extensions that it asks for. Its package may ask for more,
// so a file that holds the end of a quotation gets those for quotations.
const haskellProgram = `runGhc (Just "/usr/lib/ghc") $ getSessionDynFlags >>= \base -> liftIO $ getContents >>= \paths ->
  forM_ (lines paths) $ \path -> handle (\e -> const (putStrLn "! unreadable options") (e :: SomeException)) $ do {
    source <- fmap (\b -> lexemeToString b (len b)) (hGetStringBuffer path);
    let { blank line = case line of { '#' : c : _ | c /= '-' -> map (const ' ') line; _ -> line };
      text = stringToStringBuffer (intercalate "\n" (map blank (lines source)));
      quotes = [noLoc x | isInfixOf "|]" source, x <- ["-XQuasiQuotes", "-XTemplateHaskell"]] };
    (flags, _, _) <- parseDynamicFilePragma base (quotes ++ getOptions base text path);
    putStrLn $ case lexTokenStream text (mkRealSrcLoc (mkFastString path) 1 1) flags of {
      PFailed _ -> "! a lexical error";
      POk _ tokens -> unwords [unwords [takeWhile (/= ' ') (show token), show from, show to]
        | L (RealSrcSpan _ (Just (BufSpan (BufPos from) (BufPos to)))) token <- tokens] } }`

func haskellCommand(string) (*exec.Cmd, error) {
	err := install.Command("ghc", "ghc")
	return exec.Command("ghc", "-package", "ghc", "-e", `:m GHC GHC.Parser.Lexer GHC.Parser.Header GHC.Data.StringBuffer `+
		`GHC.Data.FastString GHC.Driver.Session GHC.Types.SrcLoc Data.List Control.Exception Control.Monad Control.Monad.IO.Class`,
		"-e", strings.ReplaceAll(haskellProgram, "\n", " ")), err
}

var haskellKinds = labelsOf(`
	comment: ITlineComment ITblockComment ITdocCommentNext ITdocCommentPrev ITdocCommentNamed ITdocSection ITdocOptions
	string: ITstring ITchar ITprimstring ITprimchar
	number: ITinteger ITrational ITprimint ITprimword ITprimfloat ITprimdouble
	name: ITvarid ITconid
	qualified: ITqvarid ITqconid ITqvarsym ITqconsym ITdupipvarid ITlabelvarid
	quotation: ITquasiQuote ITqQuasiQuote
	wildcard: ITunderscore
	contextual: ITas ITqualified IThiding ITforall ITexport ITlabel ITdynamic ITsafe ITinterruptible ITunsafe ITfamily ITrole
	contextual: ITstdcallconv ITccallconv ITcapiconv ITprimcallconv ITjavascriptcallconv ITstock ITanyclass ITvia ITpattern
	contextual: ITgroup ITby ITusing ITstatic ITunit ITsignature ITdependency ITrequires`)

// GHC lexes a file only after the C preprocessor, so the program blanks these lines.
var haskellDirective = regexp.MustCompile(`(?m)^#(.*\\\n)*.*`)

func haskellLabels(text []byte, tokens []Mark) ([]Mark, error) {
	c := newCanvas(len(text))
	pragma := 0
	for _, token := range tokens {
		spelling, label := text[token.Start:token.End], haskellKinds[token.Label]
		switch {
		case bytes.HasPrefix(spelling, []byte("{-#")):
			pragma, label = token.Start, "pragma"
		case token.Label == "ITclose_prag":
			token.Start, label = pragma, "pragma"
		case label == "" && startsWord(spelling):
			label = "keyword"
		}
		c.paint(token.Start, token.End, label)
	}
	paintDirectives(c, text, haskellDirective)
	return c.marks(), nil
}
