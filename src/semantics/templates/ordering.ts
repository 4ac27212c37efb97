/** Partial ordering of function templates [temp.func.order], [temp.deduct.partial]. */

import type { Candidate } from "../../model/calls.js";
import { type FunctionEntity, hasImplicitObject } from "../../model/entities.js";
import { type FunctionTemplate, type TemplateArg, typeArg } from "../../model/templates.js";
import {
  coversCv,
  isDependent,
  referenceTo,
  someType,
  type Type,
  unqualified,
  withCv,
  withoutReference,
} from "../../model/types.js";
import type { Context } from "../context.js";
import { identifiersIn } from "../syntax-walk.js";
import { Deduction } from "./deduction.js";
import { patternOf } from "./functions.js";
import { isMoreConstrained } from "./subsumption.js";

export interface Ordered {
  parameters: FunctionTemplate["source"]["parameters"];
  /** The types that the ordering looks at. */
  types: Type[];
  /** How many parameters it has, and whether the last is a pack. */
  count: number;
  endsInPack: boolean;
}

function stripped(type: Type): Type {
  return unqualified(withoutReference(type.kind === "expansion" ? type.pattern : type));
}

/** Whether `general` accepts whatever `special` does. */
function covers(ctx: Context, general: Ordered, special: Ordered): boolean {
  const deduction = new Deduction(ctx, general.parameters);
  const match = (pattern: Type, actual: Type): boolean => {
    if (!isDependent(pattern) && !isDependent(actual)) return true;
    return deduction.type(stripped(pattern), stripped(actual));
  };
  for (const [i, pattern] of general.types.entries()) {
    if (pattern.kind === "expansion") {
      const arg: TemplateArg = typeArg(pattern.pattern);
      if (!deduction.pack(arg, special.types.slice(i), (actual) => match(pattern, actual)))
        return false;
      break;
    }
    const actual = special.types[i];
    if (actual && (actual.kind === "expansion" || !match(pattern, actual))) return false;
  }
  return general.parameters.every(
    ({ name, index }) => deduction.args[index] || !general.types.some((type) => needs(type, name)),
  );
}

/** Whether a non-deduced context in the type names this parameter. */
function needs(type: Type, name: string): boolean {
  return someType(type, (part) => part.kind === "dependent" && identifiersIn(part.node).has(name));
}

/** Between equally specialized references, the lvalue one wins, and then the more `const` one. */
function winsOnReferences(a: Ordered, b: Ordered): boolean {
  const typeAt = ({ types }: Ordered, i: number) => {
    const type = types[Math.min(i, types.length - 1)];
    return type?.kind === "expansion" ? type.pattern : type;
  };
  return a.types.some((_, i) => {
    const [x, y] = [typeAt(a, i), typeAt(b, i)];
    if (x?.kind !== "reference" || y?.kind !== "reference") return false;
    if (x.rvalue !== y.rvalue) return !x.rvalue;
    return x.to.cv !== y.to.cv && coversCv(x.to.cv, y.to.cv);
  });
}

function isOrderedBefore(ctx: Context, a: Ordered, b: Ordered): boolean {
  if (!covers(ctx, b, a)) return false;
  if (!covers(ctx, a, b)) return true;
  if (winsOnReferences(a, b) !== winsOnReferences(b, a)) return winsOnReferences(a, b);
  return b.endsInPack && (!a.endsInPack || a.count > b.count);
}

function orderedBy(ctx: Context, template: FunctionTemplate, types: Type[]): Ordered {
  const { parameters } = patternOf(ctx, template);
  return {
    parameters: template.source.parameters,
    types,
    count: parameters.length,
    endsInPack: parameters.at(-1)?.kind === "expansion",
  };
}

/** Only the parameters that have arguments count. A member's object does against a non-member. */
function inCall(
  ctx: Context,
  { fn, conversions, rewrite }: Candidate,
  isOperator: boolean,
): Ordered | null {
  const template = fn?.instance?.template;
  if (!fn || !template) return null;
  const pattern = patternOf(ctx, template);
  if (fn.role === "conversion") return orderedBy(ctx, template, [pattern.returns]);
  const object =
    isOperator && fn.owner && hasImplicitObject(fn)
      ? [referenceTo(withCv(fn.owner.type, pattern.thisCv))]
      : [];
  const count = conversions.length + (fn.hasExplicitObject && !isOperator ? 1 : 0);
  const types = [...object, ...pattern.parameters].slice(0, count);
  return orderedBy(ctx, template, rewrite === "reversed" ? types.toReversed() : types);
}

export function isMoreSpecialized(ctx: Context, a: Candidate, b: Candidate): boolean {
  const isOperator = (one: Candidate) =>
    one.objectConversion === null && one.fn?.role === "ordinary";
  const [x, y] = [inCall(ctx, a, isOperator(a)), inCall(ctx, b, isOperator(b))];
  return x !== null && y !== null && isOrderedBefore(ctx, x, y);
}

/** Where no call is involved, the whole function types are compared. Null if none is best. */
export function mostSpecialized(ctx: Context, instances: FunctionEntity[]): FunctionEntity | null {
  const whole = ({ instance }: FunctionEntity): Ordered => {
    const template = instance?.template as FunctionTemplate;
    const { returns, parameters } = patternOf(ctx, template);
    return orderedBy(ctx, template, [returns, ...parameters]);
  };
  const beats = (a: FunctionEntity, b: FunctionEntity): boolean =>
    isOrderedBefore(ctx, whole(a), whole(b)) || isMoreConstrained(ctx, a, b);
  return (
    instances.find((one) => instances.every((other) => other === one || beats(one, other))) ?? null
  );
}
