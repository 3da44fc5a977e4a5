// Labels SQL with the lexer of MySQL Workbench, as ts-mysql-parser ports it.
"use strict";
const { ANTLRInputStream } = require("antlr4ts");
const { default: Parser, MySQLLexer } = require("ts-mysql-parser");
const { serve } = require("./protocol.cjs");

const words = new Parser({ version: "8.0.0" });
const reserved = new Set(words.getReservedKeywords());

// The client keeps these lines from the server. Each is scanned as a comment of the same length.
const clientLine = /^([ \t]*delimiter[ \t]+\S+[ \t]*$|source \S+$|\\|--\S).*/gim;

/**
 * @param {string} type
 * @param {string} text
 * @returns {string | undefined}
 */
function label(type, text) {
  if (/^(VERSION_COMMENT|MYSQL_COMMENT)/.test(type)) return "version";
  if (type.endsWith("COMMENT")) return "comment";
  if (type === "BACK_TICK_QUOTED_ID") return "quoted-name";
  if (/['"]$/.test(text)) return "string";
  if (type === "UNDERSCORE_CHARSET" || type === "NULL2_SYMBOL") return "unjudged";
  if (type.endsWith("NUMBER")) return "number";
  if (text.startsWith("@")) return "variable";
  if (type === "IDENTIFIER") return "name";
  if (/^\w/.test(text)) return reserved.has(text.toUpperCase()) ? "keyword" : "contextual";
  return undefined;
}

serve((text, mark) => {
  // The client also takes out its delimiter, which would be a name or a part of END.
  const sql = text.replace(clientLine, (line) => "#".repeat(line.length)).replace(/(?<=\bend ?)\$\$/gi, ";;");
  const lexer = new MySQLLexer(new ANTLRInputStream(sql));
  Object.assign(lexer, { serverVersion: 80000, sqlMode: 0, charsets: ["_binary", "_latin1", "_utf8", "_utf8mb4"] });
  lexer.removeErrorListeners();
  lexer.addErrorListener({
    syntaxError(_lexer, _symbol, line) {
      throw new Error(`bad token on line ${line}`);
    },
  });
  let end = 0;
  for (const { type, startIndex: start, stopIndex: stop } of lexer.getAllTokens()) {
    const client = sql[start] === "#" && !"#-".includes(text[start]);
    const found = client ? "unjudged" : label(lexer.vocabulary.getSymbolicName(type) ?? "", text.slice(start, stop + 1));
    // The lexer splits @@global.a, and puts the line end after a bare -- into the comment.
    const whole = /^@@[\w.]+|^--(?=[\r\n])/.exec(text.slice(start, start + 100));
    if (start < end) continue;
    end = whole ? start + whole[0].length : stop + 1;
    if (found) mark(found, start, end);
  }
});
