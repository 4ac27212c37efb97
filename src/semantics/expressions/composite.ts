/** The composite pointer type [expr.type]. */
import type { Expr } from "../../model/expressions.js";
import { isSimilar } from "../../model/qualification.js";
import { addCv, CONST, hasUnknown, pointerTo, type Type, VOID, withCv } from "../../model/types.js";
import { derives } from "../classes/complete.js";
import type { Context } from "../context.js";
import { isNullPointerConstant, standardConversion } from "../conversions/standard.js";

function isPointerLike({ kind }: Type): boolean {
  return kind === "pointer" || kind === "memberPointer" || kind === "nullptr";
}

export function compositePointer(ctx: Context, left: Expr, right: Expr): Type | null {
  const [a, b] = [left.type, right.type];
  if (!isPointerLike(a) && !isPointerLike(b)) return null;
  if (isNullPointerConstant(right) && isPointerLike(a) && a.kind !== "nullptr") return a;
  if (isNullPointerConstant(left))
    return isPointerLike(b) ? b : isNullPointerConstant(right) ? a : null;
  if (standardConversion(ctx.unit, right, a) && isPointerLike(a)) return a;
  if (standardConversion(ctx.unit, left, b) && isPointerLike(b)) return b;
  if (a.kind !== "pointer" || b.kind !== "pointer") return null;
  const cv = a.to.cv | b.to.cv;
  if (a.to.kind === "void" || b.to.kind === "void") return pointerTo(withCv(VOID, cv));
  if (derives(ctx.unit, a.to, b.to)) return pointerTo(withCv(b.to, cv));
  if (derives(ctx.unit, b.to, a.to) || hasUnknown(a) || hasUnknown(b))
    return pointerTo(withCv(a.to, cv));
  return isSimilar(a, b) ? combined(a, b) : null;
}

/** With every qualifier of either, and `const` at the levels above one that differs. */
function combined(a: Type, b: Type): Type {
  if (a.kind !== "pointer" || b.kind !== "pointer") return addCv(a, b.cv);
  const to = combined(a.to, b.to);
  return { ...a, to: to.kind === "pointer" ? addCv(to, CONST) : to, cv: a.cv | b.cv };
}
