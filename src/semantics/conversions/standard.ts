/** Standard conversion sequences [conv]. */
import { isBool, isFloating, isNumeric, promote } from "../../model/arithmetic.js";
import type { StandardConversion } from "../../model/calls.js";
import { sameType, sameUnqualified } from "../../model/equality.js";
import type { Expr } from "../../model/expressions.js";
import { convertsByQualification } from "../../model/qualification.js";
import {
  type ArithmeticType,
  coversCv,
  decay,
  type MemberPointerType,
  type PointerType,
  type Type,
  unqualified,
} from "../../model/types.js";
import { derives } from "../classes/complete.js";
import type { Unit } from "../unit.js";

type Step = StandardConversion["step"];

export function standard(from: Type, to: Type, step: Step, adjusts = false): StandardConversion {
  return { kind: "standard", from, to, step, adjusts, reference: null };
}

export function isNullPointerConstant(expr: Expr): boolean {
  return expr.type.kind === "nullptr" || (expr.kind === "constant" && expr.isNullLiteral);
}

/** To a type that is neither a class nor a reference. */
export function standardConversion(unit: Unit, from: Expr, type: Type): StandardConversion | null {
  const source = decay(from.type);
  const to = unqualified(type);
  if (sameUnqualified(source, to)) return standard(source, to, "identity");
  if (to.kind === "arithmetic") {
    const step = arithmeticStep(source, to);
    return step && standard(source, to, step);
  }
  const isPointer = to.kind === "pointer" || to.kind === "memberPointer" || to.kind === "nullptr";
  if (isPointer && isNullPointerConstant(from)) return standard(source, to, "nullPointer");
  // g++ and clang still let a literal initialize a `char*`.
  if (from.kind === "string" && source.kind === "pointer" && to.kind === "pointer") {
    if (sameUnqualified(source.to, to.to)) return standard(source, to, "identity", true);
  }
  if (to.kind === "pointer" && source.kind === "pointer")
    return pointerConversion(unit, source, to);
  if (to.kind === "memberPointer" && source.kind === "memberPointer") {
    return memberPointerConversion(unit, source, to);
  }
  return null;
}

function arithmeticStep(from: Type, to: ArithmeticType): Step | null {
  if (!isNumeric(from)) {
    return isBool(to) && (from.kind === "pointer" || from.kind === "memberPointer")
      ? "boolean"
      : null;
  }
  if (from.kind === "enum" && from.entity.isFixed && from.entity.underlying.name === to.name) {
    return "promotion";
  }
  const isFloat = from.kind === "arithmetic" && from.name === "float";
  if (isFloating(from) ? isFloat && to.name === "double" : promote(from).name === to.name) {
    return "promotion";
  }
  return isBool(to) ? "boolean" : "arithmetic";
}

function pointerConversion(unit: Unit, from: PointerType, to: PointerType) {
  if (convertsByQualification(from.to, to.to)) return standard(from, to, "identity", true);
  if (!coversCv(to.to.cv, from.to.cv)) return null;
  const adjusts = to.to.cv !== from.to.cv;
  if (to.to.kind === "void" && from.to.kind !== "function") {
    return standard(from, to, "voidPointer", adjusts);
  }
  return derives(unit, from.to, to.to) ? standard(from, to, "derivedToBase", adjusts) : null;
}

function memberPointerConversion(unit: Unit, from: MemberPointerType, to: MemberPointerType) {
  if (!convertsByQualification(from.to, to.to)) return null;
  const adjusts = !sameType(from.to, to.to);
  if (sameUnqualified(from.owner, to.owner)) return standard(from, to, "identity", adjusts);
  return derives(unit, to.owner, from.owner) ? standard(from, to, "memberPointer", adjusts) : null;
}
