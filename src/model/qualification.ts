/** Types that differ only in their qualifiers [conv.qual], [conv.fctptr]. */
import { sameType, sameUnqualified } from "./equality.js";
import { CONST, coversCv, type Type } from "./types.js";

/** Whether a pointer to `from` becomes a pointer to `to` by [conv.qual] or [conv.fctptr]. */
export function convertsByQualification(from: Type, to: Type): boolean {
  if (from.kind === "function" && to.kind === "function") {
    return sameType(to.noexcept ? from : { ...from, noexcept: false }, to);
  }
  let isConstSoFar = true;
  for (let pair: [Type, Type] | null = [from, to]; pair; ) {
    const [a, b]: [Type, Type] = pair;
    if (!coversCv(b.cv, a.cv) || (a.cv !== b.cv && !isConstSoFar)) return false;
    pair = nextLevel(a, b);
    if (!pair) return sameUnqualified(a, b);
    if (a.kind !== "array") isConstSoFar &&= (b.cv & CONST) !== 0;
  }
  return false;
}

function nextLevel(a: Type, b: Type): [Type, Type] | null {
  if (a.kind === "pointer" && b.kind === "pointer") return [a.to, b.to];
  if (a.kind === "memberPointer" && b.kind === "memberPointer") {
    return sameUnqualified(a.owner, b.owner) ? [a.to, b.to] : null;
  }
  if (a.kind !== "array" || b.kind !== "array") return null;
  return a.size === b.size || b.size === null ? [a.element, b.element] : null;
}

/** The same but for `const` and `volatile` at any level [conv.qual]. */
export function isSimilar(a: Type, b: Type): boolean {
  const next = nextLevel(a, b);
  return next ? isSimilar(...next) : sameUnqualified(a, b);
}
