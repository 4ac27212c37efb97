/** Which of two conversions of one argument is better [over.ics.rank]. */
import type { Conversion, ConversionEdge, StandardConversion } from "../../model/calls.js";
import type { ClassEntity } from "../../model/entities.js";
import { sameType, sameUnqualified } from "../../model/equality.js";
import { isDerivedFrom } from "../../model/hierarchy.js";
import { convertsByQualification } from "../../model/qualification.js";
import { classOf, coversCv, type Type } from "../../model/types.js";

export interface Comparison {
  winner: "first" | "second";
  edge: ConversionEdge;
}

const KIND_RANK = { standard: 0, user: 1, ellipsis: 2 };

function rankOf({ step }: StandardConversion): number {
  if (step === "identity") return 0;
  return step === "promotion" ? 1 : 2;
}

/** Null if neither is better. */
export function compareConversions(a: Conversion, b: Conversion): Comparison | null {
  const forward = edgeOver(a, b);
  const backward = edgeOver(b, a);
  if (forward && (!backward || forward.priority < backward.priority)) {
    return { winner: "first", edge: forward.edge };
  }
  if (backward && (!forward || backward.priority < forward.priority)) {
    return { winner: "second", edge: backward.edge };
  }
  return null;
}

interface Edge {
  edge: ConversionEdge;
  /** The position of the rule; an earlier rule overrules a later one. */
  priority: number;
}

function edgeOver(a: Conversion, b: Conversion): Edge | null {
  if (a.kind === "any" || a.kind === "unknown" || b.kind === "any" || b.kind === "unknown") {
    return null;
  }
  if (a.list?.isInitializerList && !b.list?.isInitializerList) {
    return { edge: "initializer-list", priority: -3 };
  }
  if (
    a.list &&
    b.list &&
    a.list.length < b.list.length &&
    sameType(a.list.element, b.list.element)
  ) {
    return { edge: "shorter-array", priority: -2 };
  }
  if (KIND_RANK[a.kind] < KIND_RANK[b.kind]) return { edge: "rank", priority: -1 };
  if (a.kind === "standard" && b.kind === "standard") return standardEdge(a, b);
  if (a.kind !== "user" || b.kind !== "user" || a.fn !== b.fn) return null;
  const isSameAggregate = a.second.to.kind === "class" && sameUnqualified(a.second.to, b.second.to);
  return a.fn || isSameAggregate ? standardEdge(a.second, b.second) : null;
}

type Rule = (a: StandardConversion, b: StandardConversion) => boolean;

const RULES: [ConversionEdge, Rule][] = [
  ["rank", (a, b) => rankOf(a) < rankOf(b)],
  ["no-adjustment", (a, b) => !a.adjusts && b.adjusts && a.step === b.step && sameTarget(a, b)],
  ["not-to-bool", (a, b) => !pointerToBool(a) && pointerToBool(b)],
  ["underlying-type", (a, b) => toUnderlying(a) && !toUnderlying(b)],
  ["nearer-base", isNearer],
  ["value-category", bindsCategoryBetter],
  ["less-qualified", addsFewerQualifiers],
  ["less-qualified", refersToLessQualified],
];

function standardEdge(a: StandardConversion, b: StandardConversion): Edge | null {
  for (const [priority, [edge, holds]] of RULES.entries()) {
    if (holds(a, b)) return { edge, priority };
  }
  return null;
}

function sameTarget(a: StandardConversion, b: StandardConversion): boolean {
  return a.step !== "derivedToBase" || classIn(a.to) === classIn(b.to);
}

function pointerToBool({ step, from }: StandardConversion): boolean {
  return step === "boolean" && (from.kind === "pointer" || from.kind === "memberPointer");
}

function toUnderlying({ step, from, to }: StandardConversion): boolean {
  if (step !== "promotion" || from.kind !== "enum") return false;
  return from.entity.isFixed && sameUnqualified(from.entity.underlying, to);
}

function classIn(type: Type): ClassEntity | null {
  if (type.kind === "memberPointer") return classOf(type.owner);
  return classOf(type.kind === "pointer" ? type.to : type);
}

function isBelow(a: Type, b: Type): boolean {
  const [derived, base] = [classIn(a), classIn(b)];
  return derived !== null && base !== null && isDerivedFrom(derived, base);
}

function isNearer(a: StandardConversion, b: StandardConversion): boolean {
  if (a.step === "derivedToBase" && b.step === "voidPointer") return true;
  if (a.step !== b.step) return false;
  if (a.step === "memberPointer") return isBelow(b.to, a.to) || isBelow(a.from, b.from);
  if (a.step === "voidPointer") return isBelow(b.from, a.from);
  return a.step === "derivedToBase" && (isBelow(a.to, b.to) || isBelow(b.from, a.from));
}

function bindsCategoryBetter(
  { reference: a }: StandardConversion,
  { reference: b }: StandardConversion,
) {
  if (!a || !b || a.isPlainObject || b.isPlainObject) return false;
  if (a.to.kind === "function") return !a.isRvalueReference && b.isRvalueReference;
  return a.isRvalueReference && a.bindsRvalue && !b.isRvalueReference;
}

function addsFewerQualifiers(a: StandardConversion, b: StandardConversion): boolean {
  if (
    a.step !== b.step ||
    a.step === "nullPointer" ||
    a.from.kind === "special" ||
    sameType(a.to, b.to)
  )
    return false;
  const isPointer = (type: Type) => type.kind === "pointer" || type.kind === "memberPointer";
  return isPointer(a.to) && isPointer(b.to) && convertsByQualification(a.to.to, b.to.to);
}

function refersToLessQualified(
  { reference: a }: StandardConversion,
  { reference: b }: StandardConversion,
) {
  if (!a || !b || a.to.cv === b.to.cv) return false;
  return sameUnqualified(a.to, b.to) && coversCv(b.to.cv, a.to.cv);
}
