/**
 * Joins to the program the code that a sentence holds, as in "why can't I call `p->fly()`?".
 * Most inline code only names something, so it joins only if all that it uses is in scope.
 */
import { textOf, tight } from "./blocks.js";
import { isForeign, MAIN } from "./language.js";
import type { Line } from "./margins.js";
import { blank, maskText } from "./mask.js";
import { outlineOf } from "./outline.js";
import { BUILTIN_TYPES, isKeyword } from "./words.js";

/** Code between backticks, or a call on an object that stands bare in the sentence. */
const MENTION = /`+([^`\n]{1,2000})`+|(?<![\w.>:])\w{1,40}(?:->|\.)\w{1,40}\([^()\n`]{0,80}\)/g;
const CLASS = /^(?:template ?<.*> ?)?(?:class|struct) (\w+)[^{]*\{.*\}/;
const FUNCTION = /^(?:template ?<.*> ?)?[\w:<>]+[ *&]+(\w+) ?\([^()]*\)(?: ?\{.*\})?;?$/;
const VARIABLE = /^(?:const )?([\w:]+)(?:<.*>)?[ *&]+(\w+) ?(?:[=({].*|;.*)$/;
const ASSIGNMENT = /^(\w+) ?= ?[^=]+$|^delete (\w+);?$/;
const CALL = /^[\w(*].*\);?$/;
/** The names that an expression looks up in its own scope. */
const FREE_NAME = /(?<![\w.]|->|::)[A-Za-z_]\w*/g;
const ALWAYS_IN_SCOPE = /^(?:std|cout|endl|nullptr|NULL|true|false|string|move|make_\w+|\w+_cast)$/;
const MOST_MENTIONS = 24;

export function joinInlineCode(blocks: Line[][], prose: string): Line[][] {
  const mentions = [...prose.matchAll(MENTION)]
    .slice(0, MOST_MENTIONS)
    .map(([whole, quoted]) => (quoted ?? whole).trim());
  if (mentions.length === 0) return blocks;
  const program = new Program(blocks);
  const rest = mentions.filter((mention) => !program.define(mention, blocks.length === 0));
  for (const mention of rest) program.declare(mention);
  for (const mention of rest) program.run(mention);
  return blocks.length > 0 || program.hasSubject ? program.blocks : [];
}

class Program {
  readonly blocks: Line[][];
  /** A class or a call has joined, so the sentence holds something to explain. */
  hasSubject = false;
  private view: View;

  constructor(blocks: Line[][]) {
    this.blocks = blocks.map((block) => [...block]);
    this.view = viewOf(this.blocks);
  }

  /** Adds a class that the code lacks, or a function if the sentence is all the code there is. */
  define(code: string, isAllInline: boolean): boolean {
    const mask = maskText(code);
    if (isForeign(mask)) return true;
    const name = CLASS.exec(mask)?.[1];
    if (name === undefined && !(isAllInline && FUNCTION.test(mask) && !this.isVariable(mask)))
      return false;
    if (name !== undefined && new RegExp(`\\b(?:class|struct) ${name}\\b`).test(this.view.mask))
      return true;
    this.hasSubject ||= name !== undefined || mask.includes("{");
    this.insertBeforeUse(mask.endsWith("}") && name === undefined ? code : terminated(code), name);
    return true;
  }

  /** Adds a variable of one of the program's types, if there is no `main` to have its own. */
  declare(code: string): void {
    const mask = maskText(code);
    const name = VARIABLE.exec(mask)?.[2];
    if (name === undefined || this.view.mainEnd !== null || !this.isVariable(mask)) return;
    if (!declares(this.view.scope, name)) this.insertBeforeUse(terminated(code), name);
  }

  run(code: string): void {
    const mask = maskText(code);
    const { view } = this;
    if (VARIABLE.test(mask) && !mask.startsWith("delete ")) return;
    if (tight(textOf(this.blocks.flat())).includes(tight(code).replace(/;$/, ""))) return;
    const names = (mask.match(FREE_NAME) ?? []).filter(
      (name) => !isKeyword(name) && !ALWAYS_IN_SCOPE.test(name),
    );
    if (names.length === 0 || !names.every((name) => hasWord(view.scope, name))) return;
    const isStatement =
      view.mainEnd === null && ASSIGNMENT.test(mask) && declares(view.scope, names[0] ?? "");
    if (!isStatement && !this.isNewCall(mask)) return;
    this.hasSubject = true;
    this.insertAtEnd(terminated(code), names);
  }

  private isVariable(mask: string): boolean {
    const type = VARIABLE.exec(mask)?.[1];
    if (
      type === undefined ||
      type === "void" ||
      /\((?:\)|.*\b(?:int|double|const|char)\b)/.test(mask.split("=")[0] ?? "")
    )
      return false;
    const isClass = (name: string) =>
      new RegExp(`\\b(?:class|struct) ${name}\\b`).test(this.view.mask);
    return (
      (mask.match(FREE_NAME) ?? []).some(isClass) &&
      !/^(?:class|struct|virtual|using|return|new|delete)$/.test(type)
    );
  }

  /** `Base::f()` and `f(int)` name a function. `p->f()` and `f(1)` call one. */
  private isNewCall(mask: string): boolean {
    const callee = /(\w+)(?:<[^()]*>)? ?\(([^()]*(?:\([^()]*\)[^()]*)*)\);?$/.exec(mask);
    if (!CALL.test(mask) || !callee) return false;
    const [, name = "", given = ""] = callee;
    const { mask: code, scope, mainEnd } = this.view;
    const isValue = (word: string) =>
      !BUILTIN_TYPES.has(word) &&
      word !== "const" &&
      (declares(scope, word) || ALWAYS_IN_SCOPE.test(word) || word === "new");
    if (!(given.replace(/(?:new )?\w+ ?[({]|new \w+/g, "").match(FREE_NAME) ?? []).every(isValue))
      return false;
    // A program with a `main` that makes such a call is the question, and the sentence a variation.
    if (
      mainEnd !== null &&
      new RegExp(`\\b${name} ?\\(`).test(code.slice(code.search(MAIN), mainEnd))
    )
      return false;
    const object = /^[(*]*(\w+)[^.]*?(?:\.|->)/.exec(mask)?.[1];
    if (object !== undefined && mask.search(/\.|->/) < callee.index)
      return declares(scope, object) || /^[\w<>]+[({]/.test(mask);
    if (mask.slice(0, callee.index).includes("::"))
      return mask.endsWith(";") && new RegExp(`\\bstatic [^;(){}]{1,80}\\b${name} ?\\(`).test(code);
    return callee.index === 0 && (given.trim() !== "" || mask.endsWith(";"));
  }

  private insertBeforeUse(code: string, name: string | undefined): void {
    const index =
      name === undefined
        ? -1
        : this.blocks.findIndex((block) => hasWord(viewOf([block]).scope, name));
    this.blocks.splice(index < 0 ? this.blocks.length : index, 0, [{ text: code }]);
    this.view = viewOf(this.blocks);
  }

  /** After the other statements, but before its objects are deleted and before `main` returns. */
  private insertAtEnd(code: string, names: string[]): void {
    const { scope, mainEnd } = this.view;
    const ending = scope.search(new RegExp(`\\breturn\\b|\\bdelete (?:${names.join("|")})\\b`));
    const offset = ending >= 0 ? ending : mainEnd === null ? null : mainEnd - 1;
    if (offset === null) this.blocks.push([{ text: code }]);
    else this.insertAt(offset, code);
    this.view = viewOf(this.blocks);
  }

  /** On the line that is there, so that no line changes its number. */
  private insertAt(offset: number, code: string): void {
    let column = offset;
    for (const block of this.blocks) {
      for (const [index, line] of block.entries()) {
        if (column <= line.text.length) {
          block[index] = {
            ...line,
            text: `${line.text.slice(0, column)}${code} ${line.text.slice(column)}`,
          };
          return;
        }
        column -= line.text.length + 1;
      }
    }
  }
}

interface View {
  mask: string;
  /** The mask with all blanked that a last statement could not see: every body but `main`'s. */
  scope: string;
  mainEnd: number | null;
}

function viewOf(blocks: Line[][]): View {
  const { mask, closers } = outlineOf(textOf(blocks.flat()));
  const main = MAIN.exec(mask);
  const mainBrace = main ? main.index + main[0].length - 1 : -1;
  let scope = "";
  for (const { index } of mask.matchAll(/[{(]/g)) {
    const end = closers.get(index);
    if (index < scope.length || index === mainBrace || end === undefined) continue;
    scope += mask.slice(scope.length, index + 1) + blank(mask.slice(index + 1, end - 1));
  }
  scope += mask.slice(scope.length);
  return { mask, scope, mainEnd: main ? (closers.get(mainBrace) ?? mask.length + 1) : null };
}

const terminated = (code: string): string => (code.endsWith(";") ? code : `${code};`);
const hasWord = (text: string, word: string): boolean => new RegExp(`\\b${word}\\b`).test(text);

/** Whether `name` is a variable there, as opposed to a class. */
function declares(scope: string, name: string): boolean {
  const classKey = "(?<!\\b(?:class|struct|public|protected|private|new|delete))";
  return new RegExp(`[\\w>,}]${classKey}[ \\t*&]{1,8}${name} ?[=;,({[\\n]`).test(scope);
}
