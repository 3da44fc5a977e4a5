// What the oracles of SCSS and Less share. Each labels what its language adds to CSS, and css-tree labels the rest.
"use strict";
const css = require("./css.cjs");

/** @typedef {import("./protocol.cjs").Mark} Mark */

/** The labels of one style sheet. What has been labelled is blank to css-tree. */
exports.Sheet = class {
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
    if (start < end) this.emit(label, start, end);
    this.unlabelled.fill(" ", start, end);
  }

  /**
   * Labels the pieces of a name on both sides of an interpolation.
   * @param {number} start
   * @param {number} end
   * @returns {void}
   */
  affixes(start, end) {
    let [from, to] = [start, end];
    while (/[\w$@.#%-]/.test(this.unlabelled[from - 1] ?? "")) from--;
    while (/[\w%-]/.test(this.unlabelled[to] ?? "")) to++;
    this.mark("affix", from, start);
    this.mark("affix", end, to);
  }

  /** @returns {void} */
  rest() {
    for (const { 0: suffix, index } of this.unlabelled.join("").matchAll(/(?<=&)[\w-]+/g)) this.mark("affix", index, index + suffix.length);
    // What is left between the parentheses of a url is an expression, so it gets another function's name.
    css.lex(this.unlabelled.join("").replace(/url\(/gi, "fun("), this.emit);
  }
};
