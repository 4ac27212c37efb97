/** How a reference binds [dcl.init.ref], [over.ics.ref]. */
import type { Conversion, Resolution, StandardConversion } from "../../model/calls.js";
import { sameUnqualified } from "../../model/equality.js";
import type { Expr } from "../../model/expressions.js";
import { convertsByQualification, isSimilar } from "../../model/qualification.js";
import { CONST, coversCv, type ReferenceType, type Type, unqualified } from "../../model/types.js";
import { derives } from "../classes/complete.js";
import type { Context } from "../context.js";
import type { Unit } from "../unit.js";
import { valueConversion } from "./implicit.js";
import { standard } from "./standard.js";
import { conversionOf, resolveReferenceConversion } from "./user.js";

export function isRelated(unit: Unit, referred: Type, from: Type): boolean {
  return isSimilar(from, referred) || derives(unit, from, referred);
}

export function isCompatible(unit: Unit, referred: Type, from: Type): boolean {
  if (convertsByQualification(from, referred)) return true;
  return coversCv(referred.cv, from.cv) && derives(unit, from, referred);
}

export function acceptsRvalues(type: ReferenceType): boolean {
  return type.rvalue || type.to.cv === CONST;
}

export function bound(
  conversion: StandardConversion,
  type: ReferenceType,
  bindsRvalue: boolean,
): StandardConversion {
  const { to, rvalue: isRvalueReference } = type;
  return { ...conversion, reference: { to, isRvalueReference, bindsRvalue, isPlainObject: false } };
}

function isBitField(expr: Expr): boolean {
  return expr.kind === "field" && expr.field.bitWidth !== null;
}

/** The binding to `from` itself or to its base, if the types and the category allow it. */
export function directBinding(unit: Unit, from: Expr, type: ReferenceType) {
  const isLvalue = from.category === "lvalue";
  const fits = isLvalue ? !type.rvalue || type.to.kind === "function" : acceptsRvalues(type);
  if (!fits || isBitField(from) || !isCompatible(unit, type.to, from.type)) return null;
  const isBase = from.type.kind === "class" && !sameUnqualified(from.type, type.to);
  const adjusts = from.type.kind === "pointer" && !sameUnqualified(from.type, type.to);
  const step = isBase ? "derivedToBase" : "identity";
  return bound(
    standard(unqualified(from.type), unqualified(type.to), step, adjusts),
    type,
    !isLvalue,
  );
}

/** A conversion function whose result the reference binds to directly. */
export function bindingFunction(
  ctx: Context,
  from: Expr,
  type: ReferenceType,
  allowsExplicit: boolean,
): Resolution | null {
  if (from.type.kind !== "class" || isRelated(ctx.unit, type.to, from.type)) return null;
  for (const wantsLvalue of [true, false]) {
    if (wantsLvalue ? type.rvalue : !acceptsRvalues(type)) continue;
    const resolution = resolveReferenceConversion(ctx, from, type, wantsLvalue, allowsExplicit);
    if (resolution.outcome !== "no-viable") return resolution;
  }
  return null;
}

/** Whether the reference may bind to a temporary that is converted from `from`. */
export function mayBindTemporary(unit: Unit, from: Expr, type: ReferenceType): boolean {
  if (!acceptsRvalues(type)) return false;
  if (!isRelated(unit, type.to, from.type)) return true;
  return coversCv(type.to.cv, from.type.cv) && !(type.rvalue && from.category === "lvalue");
}

export function referenceConversion(
  ctx: Context,
  from: Expr,
  type: ReferenceType,
  allowsUser: boolean,
): Conversion | null {
  const direct = directBinding(ctx.unit, from, type);
  if (direct) return direct;
  const resolution = allowsUser ? bindingFunction(ctx, from, type, false) : null;
  if (resolution) return conversionOf(resolution, type.to);
  if (!mayBindTemporary(ctx.unit, from, type)) return null;
  return boundToTemporary(valueConversion(ctx, from, type.to, allowsUser), type);
}

export function boundToTemporary(conversion: Conversion | null, type: ReferenceType) {
  if (conversion?.kind === "standard") return bound(conversion, type, true);
  if (conversion?.kind !== "user") return conversion;
  // `int&&` cannot take the lvalue that an `operator int&` gives.
  const result = conversion.fn?.role === "conversion" ? conversion.fn.type.returns : null;
  const givesLvalue = result?.kind === "reference" && !result.rvalue;
  if (
    type.rvalue &&
    givesLvalue &&
    (sameUnqualified(result.to, type.to) ||
      (conversion.second.step === "derivedToBase" && type.to.kind === "class"))
  )
    return null;
  return { ...conversion, second: bound(conversion.second, type, true) };
}
