/** What a statement added at the end of the code could see. It goes by spelling, not by parsing. */
import { MAIN } from "./language.js";
import { blank } from "./mask.js";
import { outlineOf } from "./outline.js";
import { isKeyword } from "./words.js";

export interface Scope {
  /** The mask of all the code. */
  mask: string;
  /** The same, with every body and parameter list blank but for the body of `main`. */
  visible: string;
  /** The offsets of the braces of `main`. */
  main: { open: number; close: number } | null;
}

const FREE_NAME = /(?<![\w.]|->|::)[A-Za-z_]\w*/g;
const FROM_LIBRARY = /^(?:std|cout|endl|nullptr|NULL|true|false|string|move|make_\w+|\w+_cast)$/;
const AFTER_TYPE = String.raw`[\w>,}](?<!\b(?:class|struct|public|protected|private|new|delete|return))`;

export function scopeOf(code: string): Scope {
  const { mask, closers } = outlineOf(code);
  const found = MAIN.exec(mask);
  const open = found ? found.index + found[0].length - 1 : -1;
  let visible = "";
  for (const { index } of mask.matchAll(/[{(]/g)) {
    const end = closers.get(index);
    if (index < visible.length || index === open || end === undefined) continue;
    visible += mask.slice(visible.length, index + 1) + blank(mask.slice(index + 1, end - 1));
  }
  visible += mask.slice(visible.length);
  const close = (closers.get(open) ?? mask.length + 1) - 1;
  return { mask, visible, main: found ? { open, close } : null };
}

/** The user's names that an expression looks up in its own scope: `p` and `x` in `p->f(x)`. */
export function freeNames(mask: string): string[] {
  return (mask.match(FREE_NAME) ?? []).filter(
    (name) => !isKeyword(name) && !FROM_LIBRARY.test(name),
  );
}

export function mentions(mask: string, name: string): boolean {
  return new RegExp(`\\b${name}\\b`).test(mask);
}

export function declaresClass(mask: string, name: string): boolean {
  return new RegExp(`\\b(?:class|struct) ${name}\\b`).test(mask);
}

/** Whether `name` is declared as a variable, a parameter or a function. */
export function declaresValue(mask: string, name: string): boolean {
  return new RegExp(`${AFTER_TYPE}[ \\t*&]{1,8}${name} ?[=;,(){[\\n]`).test(mask);
}
