/** Makes preprocessed tokens into those that are parsed. Nothing here is a repair. */
import { afterGroup } from "./brackets.js";
import { isWord, type Token, textAt } from "./token.js";

/** Moves attributes onto the token after them, and splits `>>` in two. */
export function normalize(tokens: Token[]): Token[] {
  const result: Token[] = [];
  let attributes: string[] | null = null;
  let startsLine = false;
  for (let i = 0, token = tokens[0]; token; token = tokens[i]) {
    const isAttribute = token.text === "[" && textAt(tokens, i + 1) === "[";
    const isPragma = token.text === "_Pragma" && textAt(tokens, i + 1) === "(";
    const end = isAttribute || isPragma ? afterGroup(tokens, isPragma ? i + 1 : i) : i + 1;
    if (end > i + 2) {
      attributes ??= [];
      if (isAttribute) addAttributeNames(tokens.slice(i + 2, end - 2), attributes);
      startsLine ||= token.startsLine;
    } else if (token.text === ">>") {
      const middle = token.end - token.start === 2 ? token.start + 1 : null;
      result.push(
        { ...token, text: ">", spelling: null, end: middle ?? token.end },
        {
          ...token,
          text: ">",
          spelling: null,
          start: middle ?? token.start,
          spaced: false,
          startsLine: false,
        },
      );
    } else {
      // Two `>` that macros put side by side are no shift.
      if (token.text === ">" && textAt(tokens, i - 1) === ">") token.spaced = true;
      result.push(attributes ? { ...token, attributes, startsLine } : token);
      attributes = null;
      startsLine = false;
    }
    i = end;
  }
  return result;
}

function addAttributeNames(list: Token[], names: string[]): void {
  for (let i = 0, token = list[0]; token; token = list[i]) {
    if (isWord(token) && /^[,(]?$/.test(textAt(list, i + 1))) names.push(token.text);
    i = token.text === "(" ? afterGroup(list, i) : i + 1;
  }
}
