/** Constant template arguments [temp.arg.nontype]. */
import { representation } from "../../model/arithmetic.js";
import type { Entity } from "../../model/entities.js";
import { constant, type Expr } from "../../model/expressions.js";
import { qualifiedName, quoteType } from "../../model/names.js";
import type { TemplateArg } from "../../model/templates.js";
import { decay, hasAuto, type Type, UNKNOWN } from "../../model/types.js";
import { constantValue } from "../constants.js";
import { type Context, NOWHERE, unevaluated } from "../context.js";
import { useFunction } from "../declarations/use.js";
import { unknownValue } from "../expressions/unknown.js";
import { illFormed, unsupported } from "../failure.js";
import { copyInitialize } from "../initialization/initialize.js";
import { checkNarrowing } from "../initialization/narrowing.js";
import { deduceAuto } from "../types/decltype.js";

export type ValueArg = TemplateArg & { kind: "value" };

export function integerArg(value: bigint | number, type: Type): ValueArg {
  return { kind: "value", type, key: `${value}`, value: constant(value, type, NOWHERE) };
}

export function unknownArg(ctx: Context, type: Type = UNKNOWN): ValueArg {
  return { kind: "value", type, key: "?", value: unknownValue(ctx, NOWHERE, [], false, type) };
}

export function convertValue(outer: Context, declared: Type, from: Expr): ValueArg {
  const ctx = unevaluated(outer);
  const deduced = hasAuto(declared) ? deduceAuto(ctx, declared, from, null) : declared;
  const type = deduced.kind === "reference" ? deduced : decay(deduced);
  if (type.kind === "class") unsupported(from.span, "an object as a template argument");
  if (type.kind === "unknown") return unknownArg(ctx);
  // `1` may stand for `true`, and a wider constant for one that fits.
  checkNarrowing(ctx, from, type);
  const value = copyInitialize(ctx, type, from, "argument");
  if (!representation(type)) return { kind: "value", type, key: addressKey(outer, value), value };
  if (
    representation(type)?.floating !== representation(from.type)?.floating &&
    representation(from.type)
  ) {
    illFormed(
      from.span,
      `A ${quoteType(from.type)} is not a constant of type ${quoteType(type)}.`,
      "constraint",
    );
  }
  const result = constantValue(ctx, value);
  return result === null || result === "other" ? unknownArg(ctx, type) : integerArg(result, type);
}

function addressKey(ctx: Context, value: Expr): string {
  const keyOf = (entity: Entity): string => {
    if (entity.kind === "function") useFunction({ ...ctx, unevaluated: false }, entity, value.span);
    const ids = ctx.unit.addresses;
    if (!ids.has(entity)) ids.set(entity, ids.size);
    return `&${qualifiedName(entity)}@${ids.get(entity)}`;
  };
  if (value.kind === "constant" || value.kind === "zero") return "nullptr";
  if (value.kind === "function") return keyOf(value.fn);
  if (value.kind === "memberPointer") return keyOf(value.member);
  if (value.kind === "string")
    illFormed(value.span, "A string literal cannot be a template argument.", "constraint");
  if (
    value.kind === "variable" &&
    value.variable.storage === "static" &&
    value.variable.type.kind !== "reference"
  ) {
    return keyOf(value.variable);
  }
  if (value.kind === "address" || value.kind === "decay" || value.kind === "retype")
    return addressKey(ctx, value.operand);
  return unsupported(value.span, "this template argument");
}
