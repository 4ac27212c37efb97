/** Tells C++ from the languages that look like it. Every function here takes a mask. */

const anyOf = (...patterns: RegExp[]) =>
  new RegExp(patterns.map(({ source }) => source).join("|"), "m");

/** Found in no other language that people paste. */
const ONLY_CPP = anyOf(
  /#[ \t]*(?:include|pragma once|ifndef)\b|\busing namespace\b|\btemplate ?</,
  /\b(?:public|protected|private) ?:|: ?(?:public|protected|private) \w/,
  /\b(?:cout|cerr) ?<<|\b(?:int|auto)\s{1,20}main ?\((?! ?String)|\bnullptr\b|\b(?:static|dynamic)_cast\b/,
);

const LIKE_CPP = /::|->|\};|\b(?:virtual|struct|delete|const \w+ ?&)|\w[*&] \w|\w [*&]\w/;

const FOREIGN = anyOf(
  // Java and C#
  /(?:^|[;{}])[ \t]{0,40}(?:public|private|protected|internal) (?:(?:static|class|abstract|override|interface|sealed|final|new|void)\b|(?:virtual )?[\w<>[\]]+ \w+ ?[(;=])/,
  /\b(?:class|interface) \w+(?:<[\w, ]{1,40}>)? (?:extends|implements) \w|^interface \w+ ?\{|@Override\b/,
  /\bSystem\.(?:out|err)\.|\bConsole\.Write|^using (?:System|UnityEngine)\b|^import java|^package [\w.]+;?$/,
  // Python, Ruby and Elixir
  /^[ \t]{0,40}(?:def [\w.]+[?!]?(?: ?\(.{0,200}\))?(?: ?-> ?[\w[\]]+)?(?::| do)?|class \w+\([\w., ]{0,80}\):|defmodule .{1,80})$/,
  /^from [\w.]+ import \w|^import [\w.]+$/,
  // JavaScript, PHP, Rust, Go, Kotlin and Swift
  /\bconsole\.log\(|\bfunction ?\w{0,40} ?\([\w$, ]{0,80}\) ?\{|<\?php|\$this->|\) => ?[{\w]/,
  /^[ \t]{0,40}(?:pub |override |open )?(?:fn|func|fun) \w+ ?[(<]|^func \(|^pub (?:struct|enum|trait) |^impl[ <]|\bprintln!|\blet (?:mut )?\w+ = /,
  /^[ \t]{0,40}(?:const \w+ = new |va[lr] \w+(?: = | by |: ))/,
);

const HAS_SUBSTANCE = anyOf(
  /\b(?:class|struct|union|enum|namespace|template|typedef|using|virtual)\s[^;{]{0,200}[;{]/,
  /\b(?:void|int|char|bool|long|float|double|auto|new|delete|return)\b[^;{]{0,200}[;{]/,
  /\)[\s\w]{0,40}[;{]|[\w>][*& ]{1,4}\w+(?: ?=[^;\n]{1,200})?;/,
);

export const isSurelyCpp = (mask: string): boolean => ONLY_CPP.test(mask);
export const resemblesCpp = (mask: string): boolean => LIKE_CPP.test(mask);
export const isForeign = (mask: string): boolean => FOREIGN.test(mask);

/** There is a declaration or a call in it, and not only braces, as in JSON. */
export const hasSubstance = (mask: string): boolean => HAS_SUBSTANCE.test(mask);

export const MAIN = /\b(?:_t|w)?main\s{0,20}\([^()]{0,200}\)[^;{}()]{0,40}\{/;
