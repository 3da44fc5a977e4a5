// What the oracles of Vue and Svelte share. Their parsers say where text, attributes and code lie.
// TypeScript and css-tree then label the code.
"use strict";
const css = require("./css.cjs");
const less = require("./less.cjs");
const scss = require("./scss.cjs");
const typescript = require("./typescript.cjs");

/** @typedef {import("./protocol.cjs").Mark} Mark */

// Code in markup is a fragment of a program. The first of these frames in which it parses is taken.
const frames = [
  ["(", "\n)"], // an expression
  ["(", "\n) => 0"], // parameters
  ["for (", "\n);"], // `item of items`
  ["function ", "\n{}"], // a signature
  ["", ""], // statements
];

const scriptLanguages = ["js", "jsx", "ts", "tsx"];
/** @type {Record<string, typeof css | undefined>} */
const styleLanguages = { css, postcss: css, pcss: css, less, scss };

/** The labels of one file. A range is labelled once, and `rest` takes the marks that are left. */
exports.Labeller = class {
  /**
   * @param {string} text
   * @param {Mark} mark
   */
  constructor(text, mark) {
    this.text = text;
    this.emit = mark;
    this.unlabelled = text.split("");
  }

  /** @type {Mark} */
  mark(label, start, end) {
    this.emit(label, start, end);
    this.unlabelled.fill(" ", start, end);
  }

  /**
   * @param {number} start
   * @param {number} end
   * @param {(text: string, mark: Mark) => void} lex
   * @param {string[]} frame the text to put before and after the range
   * @returns {void}
   */
  embed(start, end, lex, [before, after] = ["", ""]) {
    const shift = start - before.length;
    lex(before + this.text.slice(start, end) + after, (label, from, to) => {
      if (start <= from + shift && to + shift <= end) this.emit(label, from + shift, to + shift);
    });
    this.unlabelled.fill(" ", start, end);
  }

  /**
   * @param {number} start
   * @param {number} end
   * @returns {void}
   */
  code(start, end) {
    for (const frame of frames) {
      try {
        return this.embed(start, end, (text, mark) => typescript.lex(text, mark, "ts"), frame);
      } catch (error) {
        if (!(error instanceof SyntaxError)) throw error;
      }
    }
    throw new SyntaxError(`not code: ${this.text.slice(start, end)}`);
  }

  /**
   * Labels the content of a script or style element.
   * @param {string} element
   * @param {string | undefined} lang
   * @param {number} start
   * @param {number} end
   * @returns {void}
   */
  content(element, lang, start, end) {
    const style = styleLanguages[lang ?? "css"];
    if (element === "script" && scriptLanguages.includes(lang ?? "js")) {
      this.embed(start, end, (text, mark) => typescript.lex(text, mark, lang ?? "js"));
    } else if (element === "style" && style) {
      this.embed(start, end, style.lex);
    } else {
      this.mark("foreign", start, end);
    }
  }

  /**
   * Labels the tags' names and brackets, and what the named groups of a pattern find.
   * @param {RegExp} marks
   * @returns {void}
   */
  rest(marks) {
    const pattern = new RegExp(/(?<bracket><\/?|\/?>)|(?<=<\/?)(?<tag>[^\s/>]+)|/.source + marks.source, "g");
    for (const found of this.unlabelled.join("").matchAll(pattern)) {
      for (const [label, text] of Object.entries(found.groups ?? {})) {
        if (text) this.emit(label, found.index, found.index + text.length);
      }
    }
  }
};
